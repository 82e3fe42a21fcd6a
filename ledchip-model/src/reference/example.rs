//! A short program that uses a chip's driver.

use crate::chip::{Bus, Chip};

/// A whole program that lights an LED of the simulated `chip`, and reads a key if it has any.
pub fn example(chip: &Chip) -> String {
    let (module, driver) = (chip.module_name(), chip.type_name());
    let (bus, wiring) = match chip.bus {
        Bus::ThreeWire { .. } => ("ThreeWire", "sim.stb(), sim.clk(), sim.dio()"),
        Bus::TwoWire { .. } => ("TwoWire", "sim.clk(), sim.dio()"),
        Bus::Uart { .. } => ("Uart", "sim.uart()"),
    };
    let mode = &chip.modes[chip.power_on.mode.unwrap_or(0)];
    let mode_type = (chip.modes.len() > 1).then(|| mode.type_name());
    let mode_argument = (mode_type.as_ref()).map_or(String::new(), |name| format!(", {name}"));
    let (segment, _) = mode.segments(&chip.ram)[0];
    let key = chip.keys.as_ref().map(|keys| keys.slots()[0].0);

    let mut imports = vec!["Brightness", "Chip", "Grid", "Segment", &driver];
    imports.extend(mode_type.as_deref());
    imports.extend(key.map(|_| "Key"));
    imports.sort_unstable();
    let imports = imports.join(", ");
    let key_read = key.map_or(String::new(), |key| {
        format!(
            "
    sim.press(Key::{key});
    assert!(chip.read_keys()?.contains(Key::{key}));
"
        )
    });
    format!(
        "use ledchip::bus::{bus};
use ledchip::chips::{module}::{{{imports}}};
use ledchip::sim::Sim;

fn main() -> Result<(), Box<dyn std::error::Error>> {{
    // On a board, the bus takes these from your HAL.
    let sim = Sim::<Chip>::new();
    let bus = {bus}::new({wiring}, sim.delay());

    let mut chip = {driver}::new(bus{mode_argument});
    chip.set_led(Grid::new::<1>(), Segment::new::<{segment}>(), true);
    chip.set_brightness(Brightness::MAX);
    chip.flush()?;
    assert!(sim.is_on());
{key_read}    Ok(())
}}
"
    )
}
