//! Shows the audit of a ledger.
