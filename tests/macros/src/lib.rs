//! Writes the tests that every file in `chips/` gets.
