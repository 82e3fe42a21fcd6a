#![deny(deprecated)]

ledchip::chip!("slip.yaml");

fn main() {}
