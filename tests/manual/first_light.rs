//! `docs/first-light.md`. Its whole program is an example firmware.

use ledchip::panels::led_and_key::Board;
use ledchip::sim::PanelSim;
use ledchip_test_macros::example;

use crate::Outcome;

#[test]
fn an_led_and_key_shows_its_text_and_the_held_key() -> Outcome {
    let sim = PanelSim::<Board>::new();
    let (stb, clk, dio, delay) = (sim.stb(), sim.clk(), sim.dio(), sim.delay());
    sim.press(Key::S1);

    example!("first-light", "led_and_key");
    assert_eq!(sim.text(), "Hi  21.5°");
    assert!(sim.led(0));
    Ok(())
}
