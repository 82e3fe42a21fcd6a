use ledchip::chips::{tm1638, tm1650, tm1652};
use ledchip::panels::adafruit7_segment;
use ledchip::sim::{PanelSim, Sim};
use ledchip_test_macros::example;

use crate::Outcome;

#[test]
fn spi_writes_and_reads_a_key() -> Outcome {
    let sim = Sim::<tm1638::Chip>::new();
    let (spi_bus, stb, delay) = (sim.spi_bus(500_000), sim.stb(), sim.delay());
    sim.press(tm1638::Key::Ks1K3);

    example!("hals", "spi");
    assert!(keys.contains(tm1638::Key::Ks1K3));
    assert!(sim.is_on() && sim.violations().is_empty());
    Ok(())
}

#[test]
fn a_board_with_an_address_shows_its_number() -> Outcome {
    let sim = PanelSim::<adafruit7_segment::Board>::new();
    let (i2c, delay) = (sim.i2c(100_000), sim.delay());

    example!("hals", "addressed_i2c");
    assert_eq!(sim.text().trim(), "42");
    assert_eq!(sim.violations(), []);
    Ok(())
}

#[test]
fn a_chip_like_i2c_starts_up() -> Outcome {
    let sim = Sim::<tm1650::Chip>::new();
    let (i2c, delay) = (sim.i2c(100_000), sim.delay());

    example!("hals", "i2c");
    assert!(sim.is_on() && sim.violations().is_empty());
    Ok(())
}

#[test]
fn a_chip_on_a_uart_starts_up() -> Outcome {
    let sim = Sim::<tm1652::Chip>::new();
    let (tx, delay) = (sim.uart(), sim.delay());

    example!("hals", "uart");
    assert!(sim.is_on() && sim.violations().is_empty());
    Ok(())
}
