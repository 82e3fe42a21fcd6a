//! Rebuilds the crate when a description is added to or removed from the package.

fn main() {
    println!("cargo::rerun-if-changed=chips");
    println!("cargo::rerun-if-changed=panels");
}
