use ledchip::bus::{AddressedI2c, ThreeWire};
use ledchip::sim::Sim;
use ledchip_test_macros::example;

use crate::Outcome;

ledchip::chip!("tests/manual/new_chip/zz7000.yaml");
ledchip::chip!("tests/manual/new_chip/zz3300.yaml");
ledchip::chip!("tests/manual/new_chip/zz1600.yaml");
ledchip::chip!("tests/manual/new_chip/zz6300.yaml");

fn sent<C>(sim: &Sim<C>) -> String {
    assert_eq!(sim.violations(), []);
    format!("{:#}", sim.take_frames())
}

example!("new-chip", "declare");

#[test]
fn a_clone_sends_what_the_comment_says() -> Outcome {
    let sim = Sim::<zz2020::Chip>::new();
    let (stb, clk, dio, delay) = (sim.stb(), sim.clk(), sim.dio(), sim.delay());
    sim.press(Key::Ks4K2);

    example!("new-chip", "drive");
    assert_eq!(sent(&sim), "01 | 40 | C0 00 01 00×8 | 8F | 42 ?? ??");
    assert!(is_held);
    Ok(())
}

#[test]
fn a_chain_gets_a_word_for_each_chip_farthest_first() -> Outcome {
    let sim = Sim::<zz7000::Chip>::new();
    let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
    let mut chip = zz7000::Zz7000::new(bus);
    chip.set_byte(zz7000::Address::new::<3>(), 0x5A);
    chip.flush()?;
    let start = "0F 00 0F 00 | 0A 07 0A 07 | 01 00 01 00 | 02 5A 02 00 | 0C 01 0C 01";
    assert_eq!(sent(&sim), start);
    Ok(())
}

#[test]
fn a_chip_on_i2c_blinks_and_keeps_a_held_key() -> Outcome {
    let sim = Sim::<zz3300::Chip>::builder().i2c_address(0x62).build();
    let mut chip = zz3300::Zz3300::new(AddressedI2c::new(sim.i2c(100_000), 0x62, sim.delay()));
    chip.set_option(zz3300::Blink::On);
    chip.flush()?;
    assert_eq!(sent(&sim), "21 | EF | 00 00×8 | 83");

    sim.press(zz3300::Key::Enter);
    sim.advance(std::time::Duration::from_millis(20));
    for _ in 0..2 {
        assert!(chip.read_keys()?.contains(zz3300::Key::Enter));
    }
    Ok(())
}

#[test]
fn an_lcd_has_headers_and_grids_that_skip() -> Outcome {
    let sim = Sim::<zz1600::Chip>::new();
    let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
    let mut chip = zz1600::Zz1600::new(bus);
    chip.set_led(zz1600::Grid::new::<10>(), zz1600::Segment::new::<2>(), true);
    chip.flush()?;
    assert_eq!(
        sent(&sim),
        "(100) 29 | (100) 01 | (101) 00 00×4 20 00 | (100) 03"
    );
    assert!(
        zz1600::Grid::try_from(7)
            .map(|grid| chip.led(grid, zz1600::Segment::new::<1>()))
            .is_err()
    );
    Ok(())
}

#[test]
fn a_vfd_has_ports() -> Outcome {
    let sim = Sim::<zz6300::Chip>::new();
    let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
    let mut chip = zz6300::Zz6300::new(bus);
    chip.flush()?;
    assert_eq!(sent(&sim), "40 | C0 00×18 | 8F");

    sim.set_input("read_switches", 0b10);
    example!("new-chip", "ports");
    assert_eq!(sent(&sim), "41 FE | 43 ??");
    assert_eq!(switches, 0b10);
    Ok(())
}
