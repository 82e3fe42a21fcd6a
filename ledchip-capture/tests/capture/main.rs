//! Captures, from the bytes of a file to a panel.

mod archive;
mod chips;
mod damage;
mod files;
mod formats;
mod other_drivers;
mod proposals;
mod refusals;
mod session;
mod trace;
mod traffic;
