//! The wiring finder, on a made-up board: `cargo run --example finder`.
//!
//! Only the simulator is told the wiring. The firmware knows the chip, and nothing else.

use std::error::Error;

use ledchip::bus::ThreeWire;
use ledchip::chips::tm1628::{Mode7x10, Tm1628};
use ledchip::finder::Finder;
use ledchip::sim::PanelSim;

ledchip::panel!("examples/finder/cooker_timer.yaml");

fn main() -> Result<(), Box<dyn Error>> {
    let board = PanelSim::<cooker_timer::Board>::new();
    let bus = ThreeWire::new(board.stb(), board.clk(), board.dio(), board.delay());
    let mut chip = Tm1628::new(bus, Mode7x10);
    let mut finder = Finder::new();

    chip.flush()?;
    let dark = board.picture();
    let (mut sightings, mut unused) = (Vec::new(), Vec::new());
    while let Some(led) = finder.light_next(&mut chip) {
        chip.flush()?;
        match board.picture() {
            seen if seen == dark => unused.push(led.to_string()),
            seen => sightings.push(format!("{led}\n{seen}")),
        }
    }
    sightings.chunks(4).for_each(print_side_by_side);
    println!("These light nothing: {}\n", unused.join(" "));

    for button in [cooker_timer::Key::Minus, cooker_timer::Key::Plus] {
        board.press(button);
        for key in finder.newly_pressed(chip.read_keys()?) {
            println!("Pressing the button {button:?} reports {key}");
        }
        board.release(button);
    }
    Ok(())
}

fn print_side_by_side(pictures: &[String]) {
    for row in 0..pictures[0].lines().count() {
        let lines = pictures
            .iter()
            .filter_map(|picture| picture.lines().nth(row));
        let cells: Vec<_> = lines.map(|line| format!("{line:19}")).collect();
        println!("{}", cells.join(" ").trim_end());
    }
}
