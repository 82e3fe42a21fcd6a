//! The macros for a user's own descriptions.

ledchip_macros::export_built_in_chips!();

/// Makes a chip's module from a YAML file of your own, with the same API as a built-in chip.
///
/// The path is relative to your `Cargo.toml`, and editing the file rebuilds. The file may extend a
/// built-in chip, or a file beside it. A mistake in it is a compile error that points at its line.
///
/// ```yaml
/// name: ZZ1628
/// extends: gn1628
/// ```
///
/// ```
/// ledchip::chip!("tests/fixtures/zz1628.yaml");
///
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let sim = ledchip::sim::Sim::<zz1628::Chip>::new();
/// # let bus = ledchip::bus::ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
/// let mut chip = zz1628::Zz1628::new(bus, zz1628::Mode7x10);
/// chip.flush()?;
/// # Ok(()) }
/// ```
#[macro_export]
macro_rules! chip {
    ($path:literal $(,)?) => {
        $crate::__with_built_in_chips! { chip, $path }
    };
}

/// Makes a board's module from a YAML file of your own, with the same API as a built-in panel.
///
/// The path is relative to your `Cargo.toml`, and editing the file rebuilds. The board's chip is a
/// built-in one, or a file beside the board's; either way the module has it as `chip`. A mistake
/// is a compile error that points at its line.
///
/// ```yaml
/// name: MyBoard
/// chip: tm1637
/// digits:
///   addresses: [3, 2, 1, 0]
///   segment_bits: {a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6, dp: 7}
/// ```
///
/// ```
/// ledchip::panel!("tests/fixtures/my_board.yaml");
///
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let sim = ledchip::sim::Sim::<my_board::chip::Chip>::new();
/// # let bus = ledchip::bus::TwoWire::new(sim.clk(), sim.dio(), sim.delay());
/// let mut board = my_board::MyBoard::new(bus);
/// board.set_int(7);
/// board.flush()?;
/// # assert_eq!(sim.ram(), [0x07, 0, 0, 0, 0, 0]);
/// # Ok(()) }
/// ```
#[macro_export]
macro_rules! panel {
    ($path:literal $(,)?) => {
        $crate::__with_built_in_chips! { panel, $path }
    };
}
