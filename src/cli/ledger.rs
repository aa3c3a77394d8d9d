//! `mdscert audit` of a ledger.
