//! Reads a ledger of claims.
