//! Published claims, as data.
