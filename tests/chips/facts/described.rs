//! The facts that a description states, in the notation of `sheets.txt`.

use ledchip_model::chip::{
    Ack, Bus, Chip, Command, Field, Frame, KeyBit, KeyLayout, Keys, Mode, Payload, Role, Step,
};
use ledchip_model::reference::notation::{self, frames, frequency, time};

use super::sheets::{Facts, hex, listed};

pub fn facts(chip: &Chip) -> Facts {
    let mut facts = Facts::default();
    framing(chip, &mut facts);
    clock(chip, &mut facts);
    picture(chip, &mut facts);
    control(chip, &mut facts);
    power_on(chip, &mut facts);
    if let Some(keys) = &chip.keys {
        key_scan(chip, keys, &mut facts);
    }
    facts
}

fn least(ns: u32) -> String {
    if ns == 0 { String::new() } else { time(ns) }
}

fn framing(chip: &Chip, facts: &mut Facts) {
    let mut words = vec![notation::bus_style(&chip.bus).to_string()];
    match chip.bus {
        Bus::ThreeWire {
            bit_order,
            strobe_pulse_ns,
            clock_to_strobe_ns,
            ..
        } => {
            words.push(notation::bit_order(bit_order).into());
            facts.set("strobe pulse", least(strobe_pulse_ns));
            facts.set("clock to strobe", least(clock_to_strobe_ns));
        }
        Bus::TwoWire {
            bit_order,
            ack,
            ack_after_keys,
            ack_pulse_ns,
            start_stop_ns,
            ..
        } => {
            words.push(notation::bit_order(bit_order).into());
            words.extend(ack.map(|ack| match ack {
                Ack::UntilRise => "ACK until the ninth rise".into(),
                Ack::UntilFall => "ACK until the ninth fall".into(),
                Ack::Silent => "a ninth clock but no ACK".into(),
            }));
            if notation::acknowledges(&chip.bus) && chip.keys.is_some() && !ack_after_keys {
                words.push("none after keys".into());
            }
            facts.set("ack pulse", least(ack_pulse_ns));
            facts.set("start and stop", least(start_stop_ns));
        }
        Bus::Uart {
            baud,
            baud_range: (min, max),
            parity,
            frame_gap_ns,
            max_byte_gap_ns,
        } => {
            words.push(format!("{parity:?} parity").to_lowercase());
            facts.set("baud", format!("{baud}, from {min} to {max}"));
            facts.set("frame gap", time(frame_gap_ns));
            facts.set("longest byte gap", time(max_byte_gap_ns));
        }
    }
    facts.set("bus", words.join(", "));
}

fn clock(chip: &Chip, facts: &mut Facts) {
    let Some(clock) = chip.bus.clock() else {
        return;
    };
    facts.set("clock", frequency(clock.max_hz));
    facts.set("clock pulse", least(clock.pulse_ns));
    facts.set("setup", least(clock.setup_ns));
    facts.set("hold", least(clock.hold_ns));
    if chip.keys.is_some() {
        facts.set("read wait", least(clock.read_wait_ns));
    }
    if chip.keys.is_some() && clock.max_read_hz != clock.max_hz {
        facts.set("read clock", frequency(clock.max_read_hz));
    }
    if chip.keys.is_some() || notation::acknowledges(&chip.bus) {
        facts.set("output delay", time(clock.output_delay_ns));
    }
}

fn picture(chip: &Chip, facts: &mut Facts) {
    let (ram, write) = (&chip.ram, chip.write_command());
    let masks = (chip.modes.iter()).map(|mode| format!("{}={:04X}", mode.name(), mode.mask));
    let moved = (ram.moved_segments.iter()).map(|(pin, bit)| format!("SEG{pin}={bit}"));
    let addresses = (ram.address_codes.iter()).map(|code| write.field_byte(|_| *code));
    let start_ups = chip.modes.iter().map(|mode| frames(&start_up(chip, mode)));
    facts.set("leds", chip.leds.map_or("", notation::leds));
    facts.set("masks", listed(masks, " "));
    facts.set("moved", listed(moved, " "));
    facts.set(
        "bytes per grid",
        (f32::from(chip.modes[0].bits_per_grid) / 8.0).to_string(),
    );
    facts.set("addresses", hex(addresses));
    facts.set("start-up", listed(start_ups, " ; "));
    if chip.startup.again_after_off {
        facts.set("after off", "start again");
    }
    if let Some(command) = data_command(chip) {
        let mut bytes = vec![command.field_byte(|_| 0), command.field_byte(|_| 1)];
        bytes.dedup();
        facts.set("data command", hex(bytes));
    }
}

fn data_command(chip: &Chip) -> Option<&Command> {
    chip.command(chip.write_command().after.as_ref()?)
}

fn start_up(chip: &Chip, mode: &Mode) -> Vec<Frame> {
    let brightest = chip.brightness.levels.len() - 1;
    let encode = |command, level| encode(chip, command, mode, level);
    let step = |step: &Step| match step {
        Step::Command(name) => vec![encode(chip.command(name).unwrap(), Some(brightest))],
        Step::Control => vec![encode(chip.control_command(), Some(brightest))],
        Step::ControlOff => vec![encode(chip.control_command(), None)],
        Step::Ram => {
            let (write, codes) = (chip.write_command(), &chip.ram.address_codes);
            let per_frame = if write.payload == Payload::OneByte {
                1
            } else {
                codes.len()
            };
            let burst = |codes: &[u8]| Frame {
                header: None,
                sent: [write.encode(|_| codes[0]), vec![0; codes.len()]].concat(),
                reply_bytes: 0,
            };
            let before = data_command(chip).map(|command| encode(command, None));
            before
                .into_iter()
                .chain(codes.chunks(per_frame).map(burst))
                .collect()
        }
    };
    chip.startup.steps.iter().flat_map(step).collect()
}

/// With no `level`, the display is off at full brightness.
fn encode(chip: &Chip, command: &Command, mode: &Mode, level: Option<usize>) -> Frame {
    let levels = &chip.brightness.levels;
    let off_code = (chip.brightness.off_code).unwrap_or(levels[levels.len() - 1].code);
    let code_of = |field: &Field| match &field.role {
        Role::Mode => mode.code,
        Role::Brightness => level.map_or(off_code, |level| levels[level].code),
        Role::DisplayOn => level.is_some().into(),
        Role::Setting(setting) => setting.default,
        _ => 0,
    };
    Frame {
        header: None,
        sent: command.encode(code_of),
        reply_bytes: 0,
    }
}

fn control(chip: &Chip, facts: &mut Facts) {
    let levels = &chip.brightness.levels;
    let at = |level| encode(chip, chip.control_command(), &chip.modes[0], level);
    let each: Vec<_> = (0..levels.len()).map(Some).map(at).collect();
    let duties = levels.iter().filter_map(|level| level.duty);
    facts.set("brightness", frames(&each));
    facts.set("off", frames(&[at(None)]));
    facts.set("duties", listed(duties.map(notation::duty), " "));

    let mut choices = Vec::new();
    for field in chip.commands.iter().flat_map(|command| &command.fields) {
        if let Role::Setting(setting) = &field.role {
            let choice = |(name, code): &(String, u8)| format!("{name}={:02X}", field.place(*code));
            choices.extend(setting.values.iter().map(choice));
        }
    }
    facts.set("settings", choices.join(" "));
}

fn power_on(chip: &Chip, facts: &mut Facts) {
    let state = &chip.power_on;
    let known = [
        (state.wait_ms > 0).then(|| format!("wait {} ms", state.wait_ms)),
        state.mode.map(|index| chip.modes[index].name()),
        (state.display_on).map(|is_on| if is_on { "on" } else { "off" }.into()),
        state.level.map(|level| format!("level {level}")),
    ];
    facts.set("power-on", listed(known.into_iter().flatten(), ", "));
}

fn key_scan(chip: &Chip, keys: &Keys, facts: &mut Facts) {
    let reads = chip.commands.iter().filter(|c| c.payload == Payload::Keys);
    let read = |command: &Command| Frame {
        header: None,
        sent: command.encode(|_| 0),
        reply_bytes: keys.reply_bytes(),
    };
    facts.set("key read", frames(&reads.map(read).collect::<Vec<_>>()));
    let scan = [
        keys.scan_time_ns.map(time),
        keys.only_while_on.then(|| "only while on".into()),
        (keys.mode_change_stops_scan).then(|| "stopped by a change of mode".into()),
    ];
    facts.set("scan", listed(scan.into_iter().flatten(), ", "));

    match &keys.layout {
        KeyLayout::Bits(rows) => {
            let key = |(name, slot)| format!("{name}={}:{}", slot / 8 + 1, slot % 8);
            facts.set("keys", listed(keys.slots().into_iter().map(key), " "));
            let zeros = |row: &[KeyBit; 8]| {
                let bits = (0..8).filter(|bit| row[*bit] == KeyBit::Zero);
                bits.fold(0, |mask, bit| mask | 1 << bit)
            };
            if rows.iter().any(|row| zeros(row) != 0) {
                facts.set("always zero", hex(rows.iter().map(zeros)));
            }
        }
        KeyLayout::Codes {
            codes,
            idle,
            held_bit,
        } => {
            let codes =
                (codes.iter()).map(|key| format!("{}={:02X}", key.keys.join("+"), key.code));
            facts.set("keys", listed(codes, " "));
            facts.set("no key", hex([*idle]));
            facts.set("held bit", listed(held_bit, ""));
        }
    }
}
