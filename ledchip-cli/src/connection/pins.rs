//! The bus on plain pins, real or simulated.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use ledchip::bus::{ThreeWire, TwoWire};
use ledchip_model::chip::Bus;

use super::{Needs, Wires};

/// How long a pin that drives 8 mA takes to charge the 10 nF that many modules have on each line.
const DRIVEN_RISE_NS: u32 = 5_000;

/// The pin of DIO.
pub enum Data<Output, OpenDrain> {
    Output(Output),
    OpenDrain(OpenDrain),
}

/// Whether the chip may pull DIO low, so that it must be open-drain. Otherwise it is driven both
/// ways, which needs no pull-up and passes a one-way level shifter.
pub fn chip_answers(needs: Needs<'_>) -> bool {
    needs.reads_keys || matches!(needs.chip.bus, Bus::TwoWire { ack: Some(_), .. })
}

/// There is `stb` on a three-wire chip, and `data` is open-drain if the [`chip_answers`].
pub fn bus<Pin, Dio>(
    needs: Needs<'_>,
    stb: Option<Pin>,
    clk: Pin,
    data: Data<Pin, Dio>,
    delay: impl DelayNs + 'static,
) -> Wires
where
    Pin: OutputPin + 'static,
    Dio: OutputPin + InputPin + 'static,
{
    match (stb, data) {
        (Some(stb), Data::OpenDrain(dio)) => Wires::two_way(ThreeWire::new(stb, clk, dio, delay)),
        (Some(stb), Data::Output(data)) => {
            let bus = ThreeWire::write_only(stb, clk, data, delay);
            Wires::one_way(bus.with_rise_time::<DRIVEN_RISE_NS>())
        }
        (None, Data::OpenDrain(dio)) => {
            let bus = TwoWire::new(clk, dio, delay);
            match needs.address {
                Some(address) => Wires::two_way(bus.with_address(address)),
                None => Wires::two_way(bus),
            }
        }
        (None, Data::Output(data)) => {
            let bus = TwoWire::write_only(clk, data, delay);
            Wires::one_way(bus.with_rise_time::<DRIVEN_RISE_NS>())
        }
    }
}
