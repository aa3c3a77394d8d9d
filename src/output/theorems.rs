//! Shows what was proved.
