//! Applications that are written once, for any board or for several as one.

mod joined_digits;
mod joined_matrices;
mod never_wrong;
mod oracle;
mod screen;
mod timer;
mod viewer;
