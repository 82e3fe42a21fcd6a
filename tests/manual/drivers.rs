use ledchip::chips::{gs1651, sm1628c, tm1637};
use ledchip::sim::Sim;
use ledchip_test_macros::example;

use crate::Outcome;

#[test]
fn the_driver_sends_what_the_comments_say() -> Outcome {
    let sim = Sim::<sm1628c::Chip>::new();
    let (stb, clk, dio, delay) = (sim.stb(), sim.clk(), sim.dio(), sim.delay());
    let sent = || format!("{:#}", sim.take_frames());

    example!("drivers", "start");
    assert_eq!(sent(), "03 | 40 | C0 00×14 | 8F");

    example!("drivers", "change");
    assert_eq!(sent(), "40 | C3 02 | 8A");

    sim.press(Key::Ks3K2);
    example!("drivers", "mode_and_keys");
    assert!(sent().starts_with("00 | 40 | C0 00×3 02 00×10 | 8A | 42"));
    assert!(is_held);
    Ok(())
}

#[test]
fn commands_send_one_frame_each() -> Outcome {
    let sim = Sim::<gs1651::Chip>::new();
    let (clk, dio, delay) = (sim.clk(), sim.dio(), sim.delay());

    example!("drivers", "commands");
    assert!(keys.is_empty());
    let sent = format!("{:#}", sim.frames());
    assert_eq!(sent, "40 | C0 06 5B 4F 66 | 8F | 42 ??");
    Ok(())
}

#[test]
fn a_chip_is_loaded_at_run_time() -> Outcome {
    let sim = Sim::<tm1637::Chip>::new();
    let (clk, dio, delay) = (sim.clk(), sim.dio(), sim.delay());

    example!("drivers", "run_time");
    assert_eq!(format!("{:#}", sim.frames()), "40 | C0 06 5B 00×4 | 8F");
    Ok(())
}
