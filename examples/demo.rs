//! A generated driver drives a simulated SM1628C: `cargo run --example demo`.
//!
//! All that is printed comes from the simulated chip, which sees only the edges on its pins.

use std::error::Error;

use ledchip::bus::ThreeWire;
use ledchip::chips::sm1628c::{self, Address, Brightness, Key, Mode7x10, Sm1628c};
use ledchip::sim::Sim;

/// `1234567`, for a board with SEG1 to SEG7 on the segments a to g.
const DIGITS: [u8; 7] = [0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07];

fn main() -> Result<(), Box<dyn Error>> {
    let sim = Sim::<sm1628c::Chip>::new();
    let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
    let mut chip = Sm1628c::new(bus, Mode7x10);

    chip.set_ram([0xFF; 14]);
    chip.set_brightness(Brightness::MAX);
    chip.flush()?;
    show(&sim, "Start up, with every segment lit");

    // A grid has two bytes, and the low one holds SEG1 to SEG8.
    chip.set_ram(std::array::from_fn(|address| match address % 2 {
        0 => DIGITS[address / 2],
        _ => 0,
    }));
    chip.flush()?;
    show(&sim, "Show seven digits");

    chip.set_byte(Address::new::<12>(), 0x6F);
    chip.flush()?;
    show(&sim, "Change one: only that byte is sent");

    sim.press(Key::Ks3K2);
    let keys: Vec<Key> = chip.read_keys()?.iter().collect();
    println!("Press the key between KS3 and K2, and read the keys (unused bits are random)");
    println!("  frames: {}", sim.take_frames());
    println!("  keys:   {keys:?}\n");

    if let Some(violation) = sim.violations().first() {
        return Err(violation.to_string().into());
    }
    println!("No timing or protocol rule was broken.");
    Ok(())
}

/// Prints the frames since the last call, and the LEDs that are lit now.
fn show(sim: &Sim<sm1628c::Chip>, title: &str) {
    println!("{title}\n  frames: {:#}", sim.take_frames());
    // Each figure is the segment pin behind that stroke; 8 is the dot.
    for strokes in [" 1  ", "672 ", "5438"] {
        let digit = |grid| strokes.chars().map(move |pin| stroke(sim, grid, pin));
        let row: String = (1..=7).flat_map(digit).collect();
        println!("  {}", row.trim_end());
    }
    println!();
}

fn stroke(sim: &Sim<sm1628c::Chip>, grid: u8, pin: char) -> char {
    match pin.to_digit(10).filter(|&pin| sim.is_lit(grid, pin as u8)) {
        None => ' ',
        Some(1 | 4 | 7) => '_',
        Some(8) => '.',
        Some(_) => '|',
    }
}
