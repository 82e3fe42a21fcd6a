//! A simulated chip, on the bus that GPIO lines or a serial port would give.

use ledchip::bus::Uart;
use ledchip_model::chip::Bus;
use ledchip_sim::Sim;

use super::pins::{self, Data};
use super::{Needs, Wires};

pub fn open(needs: Needs<'_>) -> (Wires, Sim) {
    let builder = Sim::builder(needs.chip.clone());
    let sim = match needs.address {
        Some(address) => builder.i2c_address(address).build(),
        None => builder.build(),
    };
    (wires(needs, &sim), sim)
}

pub(super) fn wires(needs: Needs<'_>, sim: &Sim) -> Wires {
    let stb = match needs.chip.bus {
        Bus::ThreeWire { .. } => Some(sim.stb()),
        Bus::TwoWire { .. } => None,
        Bus::Uart { .. } => return Wires::one_way(Uart::new(sim.uart(), sim.delay())),
    };
    let data = if pins::chip_answers(needs) {
        Data::OpenDrain(sim.dio())
    } else {
        Data::Output(sim.data_out())
    };
    pins::bus(needs, stb, sim.clk(), data, sim.delay())
}

#[cfg(test)]
mod tests {
    use ledchip::dynamic::{self, Driver};

    use super::super::{send, without_blanking};
    use super::*;
    use crate::descriptions::library;

    #[test]
    fn a_second_run_changes_nothing_that_is_lit() -> anyhow::Result<()> {
        for mut chip in library().chips()? {
            let needs = Needs {
                chip: &chip.clone(),
                address: chip.framing.i2c_addresses.first().copied(),
                reads_keys: false,
            };
            let (_, sim) = open(needs);
            without_blanking(&mut chip);
            let (mode, picture) = (chip.usual_mode().name(), vec![0xFF; chip.picture_bytes()]);
            let chip = dynamic::Chip::from_model(chip);
            let run = || {
                let mut driver = Driver::with_mode(&chip, wires(needs, &sim), &mode)?;
                driver.set_bytes(0, &picture)?;
                send(|| driver.flush())
            };
            run()?;
            assert_eq!(sim.violations(), [], "{chip:?}");
            let first = sim.lit_ram();
            assert!(first.iter().any(|byte| *byte != 0), "{chip:?}");
            sim.clear_logs();
            run()?;
            assert!(!sim.frames().is_empty(), "{chip:?}");
            assert_eq!((sim.history().len(), sim.lit_ram()), (1, first), "{chip:?}");
        }
        Ok(())
    }
}
