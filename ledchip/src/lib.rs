//! Typed drivers for TM16xx-style LED and key-scan chips.
#![no_std]
