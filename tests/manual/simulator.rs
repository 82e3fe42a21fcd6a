//! These examples are tests themselves, so they hold their own assertions.

use ledchip_test_macros::example;

#[test]
fn a_board() {
    example!("simulator", "board");
}

#[test]
fn a_chip() {
    example!("simulator", "chip");
}

#[test]
fn a_slow_line() {
    example!("simulator", "slow_line");
}
