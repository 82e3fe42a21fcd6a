//! The program on each board's page lights that board.

use ledchip::sim::PanelSim;

/// What a HAL would give for a variable of the program.
#[rustfmt::skip]
macro_rules! part {
    ($sim:ident, stb) => { $sim.stb() };
    ($sim:ident, cs) => { $sim.stb() };
    ($sim:ident, clk) => { $sim.clk() };
    ($sim:ident, dio) => { $sim.dio() };
    ($sim:ident, sda) => { $sim.dio() };
    ($sim:ident, din) => { $sim.data_out() };
    ($sim:ident, i2c) => { $sim.i2c(100_000) };
    ($sim:ident, uart) => { $sim.uart() };
    ($sim:ident, delay) => { $sim.delay() };
}

macro_rules! programs {
    ($(($module:ident, $text:literal, [$($variable:ident)*], $program:block))*) => {$(
        #[test]
        fn $module() -> Result<(), Box<dyn std::error::Error>> {
            let sim = PanelSim::<ledchip::panels::$module::Board>::new();
            let dark = sim.picture();
            $(let $variable = part!(sim, $variable);)*
            $program
            // A frame on a UART ends only once the line has been idle.
            sim.advance(std::time::Duration::from_millis(10));
            assert_eq!(sim.violations(), []);
            assert_ne!(sim.picture(), dark);
            assert!(sim.picture().shows($text), "{}", sim.picture());
            Ok(())
        }
    )*};
}

ledchip_test_macros::with_panels!(programs, programs);
