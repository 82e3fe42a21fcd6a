//! For someone who has bought a board: how to connect it, and a first program.

use super::Panel;
use crate::chip::{Bus, Parity};
use crate::reference::escape_markdown;
use crate::reference::markdown::{join, table};

/// The plainest bus that can do all that a board does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connection {
    /// Three pins, with a data line that is read.
    ThreeWire,
    /// Three output pins.
    ThreeWireWriteOnly,
    /// Two pins, with a data line that is read.
    TwoWire,
    /// Two output pins.
    TwoWireWriteOnly,
    /// Two output pins, of which the data line gives way to the chip's ACK.
    TwoWireOpenDrain,
    /// An I²C controller.
    AddressedI2c,
    /// A serial port.
    Uart,
}

impl Connection {
    /// The one for this board.
    pub fn of(panel: &Panel) -> Self {
        let chip = &panel.chip;
        let has_keys = !panel.keys.is_empty();
        match chip.bus {
            Bus::ThreeWire { .. } if has_keys => Self::ThreeWire,
            Bus::ThreeWire { .. } => Self::ThreeWireWriteOnly,
            Bus::TwoWire { .. } if !chip.framing.i2c_addresses.is_empty() => Self::AddressedI2c,
            Bus::TwoWire { .. } if has_keys => Self::TwoWire,
            Bus::TwoWire { ack: None, .. } => Self::TwoWireWriteOnly,
            Bus::TwoWire { .. } if chip.framing.ack_is_optional => Self::TwoWireOpenDrain,
            Bus::TwoWire { .. } => Self::TwoWire,
            Bus::Uart { .. } => Self::Uart,
        }
    }

    /// The variables that the program takes from the user's HAL.
    pub fn arguments(self) -> &'static [&'static str] {
        match self {
            Self::ThreeWire => &["stb", "clk", "dio", "delay"],
            Self::ThreeWireWriteOnly => &["cs", "clk", "din", "delay"],
            Self::TwoWire => &["clk", "dio", "delay"],
            Self::TwoWireWriteOnly => &["clk", "din", "delay"],
            Self::TwoWireOpenDrain => &["clk", "sda", "delay"],
            Self::AddressedI2c => &["i2c", "delay"],
            Self::Uart => &["uart", "delay"],
        }
    }

    /// The bus's type, and its constructor.
    fn constructor(self) -> (&'static str, &'static str) {
        match self {
            Self::ThreeWire => ("ThreeWire", "new"),
            Self::ThreeWireWriteOnly => ("ThreeWire", "write_only"),
            Self::TwoWire => ("TwoWire", "new"),
            Self::TwoWireWriteOnly | Self::TwoWireOpenDrain => ("TwoWire", "write_only"),
            Self::AddressedI2c => ("AddressedI2c", "new"),
            Self::Uart => ("Uart", "new"),
        }
    }
}

/// Markdown for a page in `docs/panels/`: a table of the wires, and the [`program`].
pub fn guide(panel: &Panel) -> String {
    let chip = &panel.chip;
    let supply = chip.about.supply.as_deref().map_or_else(
        || "the supply, and ground".to_owned(),
        |range| format!("{}, and ground", escape_markdown(range)),
    );
    let mut wires = vec![["VCC, GND".to_owned(), supply]];
    let arguments = Connection::of(panel).arguments().iter();
    wires.extend(arguments.filter_map(|argument| wire(panel, argument)));
    join([
        table(&["Board's pin", "Goes to"], wires),
        "`delay` is your HAL's delay. [Pins and delays by HAL](../hals.md) has the lines that make \
         these values, and [Buses](../buses.md) has the other ways to connect the board."
            .into(),
        format!("```rust\n{}```", program(panel)),
    ])
}

/// What boards print beside the pin that `argument` stands for, and what drives it.
fn wire(panel: &Panel, argument: &str) -> Option<[String; 2]> {
    let chip = &panel.chip;
    let output = "an output pin";
    let (label, source) = match argument {
        "stb" | "cs" if chip.framing.chain_filler.is_some() => ("CS or LOAD", output),
        "stb" | "cs" => ("STB or CS", output),
        "clk" if chip.framing.headers.is_some() => ("WR", output),
        "clk" => ("CLK or SCL", output),
        "din" if chip.framing.headers.is_some() => ("DATA", output),
        "din" if chip.framing.chain_filler.is_some() => ("DIN", output),
        "din" => ("DIN or DIO", output),
        "sda" => ("SDA", "an open-drain output pin"),
        "dio" => ("DIO or SDA", "an open-drain pin that can be read"),
        "i2c" => ("SCL, SDA", "an I²C controller"),
        "uart" => return Some(["SDA".into(), serial_port(&chip.bus)?]),
        _ => return None,
    };
    Some([label.to_owned(), format!("`{argument}`: {source}")])
}

fn serial_port(bus: &Bus) -> Option<String> {
    let Bus::Uart { baud, parity, .. } = bus else {
        return None;
    };
    let parity = match parity {
        Parity::None => "no",
        Parity::Odd => "odd",
        Parity::Even => "even",
    };
    Some(format!(
        "`uart`: TX of a serial port at {baud} baud, with {parity} parity"
    ))
}

/// Statements that light something, given the variables of [`Connection::arguments`].
pub fn program(panel: &Panel) -> String {
    let (name, connection) = (&panel.name, Connection::of(panel));
    let (bus, constructor) = connection.constructor();
    let mut arguments = Vec::from_iter(connection.arguments().iter().map(|it| it.to_string()));
    if let Some(address) = panel.chip.framing.i2c_addresses.first() {
        arguments.insert(1, format!("{address:#04X}"));
    }
    let arguments = arguments.join(", ");
    let (needed, drawing) = drawing(panel);
    let import = needed.map_or_else(
        || name.clone(),
        |item| format!("{}::{{{name}, {item}}}", panel.module_name()),
    );
    format!(
        "use ledchip::bus::{bus};
use ledchip::panels::{import};

let mut panel = {name}::new({bus}::{constructor}({arguments}));
panel.{drawing};
panel.flush()?;
"
    )
}

/// What the [`program`] shows on the top row of digits. Empty if there are none.
pub fn text(panel: &Panel) -> String {
    let mut text = String::new();
    let row = panel.rows_of_digits().next().unwrap_or_default();
    for (digit, numeral) in row.iter().zip("1234567890".chars().cycle()) {
        text.push(numeral);
        text.extend(digit.colon.first().map(|_| ':'));
    }
    text
}

/// A call that lights the board's main part, after the enum that it needs.
fn drawing(panel: &Panel) -> (Option<&'static str>, String) {
    if !panel.digits.is_empty() {
        return (None, format!("set_text({:?})", text(panel)));
    }
    if !panel.matrix.is_empty() {
        return (None, "set_pixels(|x, y| x == 0 || y == 0)".into());
    }
    if !panel.bar.is_empty() {
        return (None, format!("set_level({})", panel.bar.len().div_ceil(2)));
    }
    let color = panel.leds.first().map(|row| &row.color);
    match (color, panel.icons.first()) {
        (Some(None), _) => (None, "set_led(0, true)".into()),
        (Some(Some(color)), _) => (
            Some("Color"),
            format!("set_led_color(0, Some(Color::{color}))"),
        ),
        (None, Some(icon)) => (Some("Icon"), format!("set_icon(Icon::{}, true)", icon.name)),
        (None, None) => (None, "set_on(true)".into()),
    }
}
