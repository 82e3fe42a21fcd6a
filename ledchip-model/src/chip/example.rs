//! A short program that uses a chip's driver.

use crate::chip::{Bus, Chip};

/// A whole program that lights a segment of the simulated `chip`, and reads a key if it has any.
pub fn example(chip: &Chip) -> String {
    let (module, driver) = (chip.module_name(), chip.type_name());
    let (bus, wiring) = match chip.bus {
        Bus::ThreeWire { .. } => ("ThreeWire", "sim.stb(), sim.clk(), sim.dio()"),
        Bus::TwoWire { .. } => ("TwoWire", "sim.clk(), sim.dio()"),
        Bus::Uart { .. } => ("Uart", "sim.uart()"),
    };
    let address = chip.framing.i2c_addresses.first();
    let address = address.map_or(String::new(), |it| format!(".with_address(0x{it:02X})"));
    let mode = chip.usual_mode();
    let mode_type = (chip.modes.len() > 1).then(|| mode.type_name());
    let mode_argument = mode_type
        .as_ref()
        .map_or(String::new(), |name| format!(", {name}"));
    let (grid, (segment, _)) = (mode.grids[0], mode.segments(&chip.ram)[0]);
    let can_dim = !chip.brightness.levels.is_empty();
    let dimming = if can_dim {
        "\n    chip.set_brightness(Brightness::MAX);"
    } else {
        ""
    };
    let key = chip.keys.as_ref().map(|keys| keys.slots()[0].0);

    let mut imports = vec!["Chip", "Grid", "Segment", &driver];
    imports.extend(can_dim.then_some("Brightness"));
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
    let bus = {bus}::new({wiring}, sim.delay()){address};

    let mut chip = {driver}::new(bus{mode_argument});
    chip.set_led(Grid::new::<{grid}>(), Segment::new::<{segment}>(), true);{dimming}
    chip.flush()?;
    assert!(sim.is_on());
{key_read}    Ok(())
}}
"
    )
}
