//! The `bus` section.

use std::ops::RangeInclusive;

use crate::chip::format::{ACKS, BIT_ORDERS, PARITIES, STYLES, TIMING};
use crate::chip::{Ack, BitOrder, Bus, Clock, Parity};
use crate::read::{Checked, Record, Value};

const CLOCKED_NS: RangeInclusive<u32> = 0..=20_000;
/// A shorter pulse would be over before the line has moved.
const PULSE_NS: RangeInclusive<u32> = 10..=*CLOCKED_NS.end();
const CLOCK_HZ: RangeInclusive<u32> = 50_000..=100_000_000;
const BAUD: RangeInclusive<u32> = 1200..=10_000_000;
const GAP_NS: RangeInclusive<u32> = 1..=50_000_000;
const USUAL_OUTPUT_DELAY_NS: u32 = 300;

const THREE_WIRE_FIELDS: &[&str] = &["headers", "chain_filler"];
const TWO_WIRE_FIELDS: &[&str] = &["ack", "ack_after_keys", "ack_optional", "i2c_addresses"];
const CLOCK_TIMING: &[&str] = &[
    "max_clock",
    "max_read_clock",
    "clock_pulse",
    "clock_high",
    "setup",
    "hold",
    "read_wait",
    "output_delay",
];
const THREE_WIRE_TIMING: &[&str] = &["strobe_pulse", "clock_to_strobe"];
const TWO_WIRE_TIMING: &[&str] = &["start_stop", "bus_free", "ack_pulse"];
const UART_TIMING: &[&str] = &["baud", "min_baud", "max_baud", "frame_gap", "max_byte_gap"];

/// The fields of `bus`, and those of its `timing`.
struct Section<'a> {
    bus: &'a Record<'a>,
    timing: Checked<Record<'a>>,
}

pub(super) fn read(bus: &Record<'_>) -> Checked<Bus> {
    let timing = bus.need("timing", |timing| timing.record(TIMING));
    let readers: [fn(&Section<'_>) -> Checked<Bus>; 3] = [three_wire, two_wire, uart];
    let reader = bus.need("style", |style| style.choice(STYLES, readers))?;
    reader(&Section { bus, timing })
}

impl<'a> Section<'a> {
    fn timing(&self) -> Checked<&Record<'a>> {
        super::known(&self.timing)
    }

    /// Reports the fields that belong to other styles.
    fn refuse(&self, because: &str, fields: &[&[&str]], timing: &[&[&str]]) {
        let style = self.bus.value.at(&["style"]);
        self.bus.refuse(&fields.concat(), because, style);
        if let Ok(record) = self.timing() {
            record.refuse(&timing.concat(), because, style);
        }
    }

    fn bit_order(&self) -> Checked<BitOrder> {
        let orders = [BitOrder::LsbFirst, BitOrder::MsbFirst];
        self.bus
            .need("bit_order", |order| order.choice(BIT_ORDERS, orders))
    }

    fn time(&self, name: &str) -> Checked<u32> {
        self.timing()?.need(name, |time| time.time(CLOCKED_NS))
    }

    fn optional_time(&self, name: &str) -> Checked<Option<u32>> {
        self.timing()?.maybe(name, |time| time.time(CLOCKED_NS))
    }

    fn clock(&self) -> Checked<Clock> {
        let timing = self.timing()?;
        let max_hz = timing.need("max_clock", |clock| clock.frequency(CLOCK_HZ));
        let max_read_hz = timing.maybe("max_read_clock", |clock| clock.frequency(CLOCK_HZ));
        let pulse = timing.need("clock_pulse", |pulse| pulse.time(PULSE_NS));
        let [setup, hold] = ["setup", "hold"].map(|name| self.time(name));
        let high = timing.maybe("clock_high", |high| high.time(PULSE_NS));
        let [read_wait, output_delay, bus_free] =
            ["read_wait", "output_delay", "bus_free"].map(|name| self.optional_time(name));
        let (max_hz, pulse_ns, high_ns) = (max_hz?, pulse?, high?.unwrap_or(pulse?));
        if high_ns > pulse_ns {
            let error = timing
                .value
                .at(&["clock_high"])
                .error("`clock_high` is longer than `clock_pulse`");
            let hint = "give the longer of the two times as `clock_pulse`";
            return error
                .also(timing.value.at(&["clock_pulse"]))
                .hint(hint)
                .fail();
        }
        Ok(Clock {
            max_hz,
            // A clone that slows the clock down slows its reads too.
            max_read_hz: max_read_hz?.map_or(max_hz, |hz| hz.min(max_hz)),
            pulse_ns,
            high_ns,
            bus_free_ns: bus_free?.unwrap_or(0),
            setup_ns: setup?,
            hold_ns: hold?,
            read_wait_ns: read_wait?.unwrap_or(0),
            output_delay_ns: output_delay?.unwrap_or(USUAL_OUTPUT_DELAY_NS),
        })
    }
}

fn three_wire(section: &Section<'_>) -> Checked<Bus> {
    section.refuse(
        "on a three-wire bus",
        &[TWO_WIRE_FIELDS, &["parity"]],
        &[TWO_WIRE_TIMING, UART_TIMING],
    );
    let (bit_order, clock) = (section.bit_order(), section.clock());
    let pulse = section
        .timing()?
        .need("strobe_pulse", |pulse| pulse.time(PULSE_NS));
    let lag = section.time("clock_to_strobe");
    Ok(Bus::ThreeWire {
        bit_order: bit_order?,
        clock: clock?,
        strobe_pulse_ns: pulse?,
        clock_to_strobe_ns: lag?,
    })
}

fn two_wire(section: &Section<'_>) -> Checked<Bus> {
    section.refuse(
        "on a two-wire bus",
        &[THREE_WIRE_FIELDS, &["parity"]],
        &[THREE_WIRE_TIMING, UART_TIMING],
    );
    let (bit_order, clock) = (section.bit_order(), section.clock());
    let acks = [Ack::UntilRise, Ack::UntilFall, Ack::Silent];
    let ack = section
        .bus
        .need_or_none("ack", |ack| ack.choice(ACKS, acks));
    let after_keys = section.bus.maybe("ack_after_keys", Value::flag);
    let [ack_pulse, start_stop] =
        ["ack_pulse", "start_stop"].map(|name| section.optional_time(name));
    let ack = ack?;
    if ack.is_none() {
        let cause = section.bus.value.at(&["ack"]);
        section
            .timing()?
            .refuse(&["ack_pulse"], "with no ninth clock", cause);
    }
    let clock = clock?;
    // On I²C, it is the controller that acknowledges a reply.
    let is_i2c = section.bus.value.child("i2c_addresses").is_some();
    Ok(Bus::TwoWire {
        bit_order: bit_order?,
        ack,
        ack_after_keys: after_keys?.unwrap_or(!is_i2c) && ack.is_some_and(|ack| ack != Ack::Silent),
        ack_pulse_ns: ack_pulse?.unwrap_or(0),
        start_stop_ns: start_stop?.unwrap_or(clock.setup_ns),
        clock,
    })
}

fn uart(section: &Section<'_>) -> Checked<Bus> {
    section.refuse(
        "on a UART",
        &[&["bit_order"], THREE_WIRE_FIELDS, TWO_WIRE_FIELDS],
        &[CLOCK_TIMING, THREE_WIRE_TIMING, TWO_WIRE_TIMING],
    );
    let parity = section.bus.need_or_none("parity", |parity| {
        parity.choice(PARITIES, [Parity::Odd, Parity::Even])
    });
    let timing = section.timing()?;
    let (rates, gaps) = (rates(timing), gaps(timing));
    let ((baud, baud_range), (frame_gap_ns, max_byte_gap_ns)) = (rates?, gaps?);
    Ok(Bus::Uart {
        baud,
        baud_range,
        parity: parity?.unwrap_or(Parity::None),
        frame_gap_ns,
        max_byte_gap_ns,
    })
}

fn rates(timing: &Record<'_>) -> Checked<(u32, (u32, u32))> {
    let baud = timing.need("baud", |baud| baud.number(BAUD));
    let [least, most] = ["min_baud", "max_baud"]
        .map(|name| timing.maybe(name, |baud| baud.number(1..=*BAUD.end())));
    let baud = baud?;
    let (least, most) = (least?.unwrap_or(baud), most?.unwrap_or(baud));
    if !(least..=most).contains(&baud) {
        let bound = timing
            .value
            .at(&[if baud < least { "min_baud" } else { "max_baud" }]);
        let message = format!("the rate {baud} lies outside the range from {least} to {most}");
        return timing
            .value
            .at(&["baud"])
            .error(message)
            .also(bound)
            .hint("check all three against the datasheet")
            .fail();
    }
    Ok((baud, (least, most)))
}

fn gaps(timing: &Record<'_>) -> Checked<(u32, u32)> {
    let [frame, byte] =
        ["frame_gap", "max_byte_gap"].map(|name| timing.need(name, |gap| gap.time(GAP_NS)));
    if byte? >= frame? {
        let error = timing
            .value
            .at(&["max_byte_gap"])
            .error("a gap that is safe inside a frame cannot also end it");
        return error
            .also(timing.value.at(&["frame_gap"]))
            .hint("`max_byte_gap` must be shorter than `frame_gap`")
            .fail();
    }
    Ok((frame?, byte?))
}
