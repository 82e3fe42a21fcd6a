//! Runs the built command in empty folders, as its users do. `decode` has tests of its own.

mod descriptions;
#[cfg(target_os = "linux")]
mod devices;
mod find;
mod folder;
mod habits;
mod keys;
#[cfg(unix)]
mod manual;
mod preview;
mod show;
