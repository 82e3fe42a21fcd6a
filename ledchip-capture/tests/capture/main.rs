//! Captures, from the bytes of a file to a panel.

mod chips;
mod damage;
mod files;
mod formats;
mod proposals;
mod session;
mod trace;
mod traffic;
