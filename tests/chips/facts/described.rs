//! The facts that a description states, in the notation of `sheets.txt`.

use ledchip_model::chip::{
    Ack, Bus, Chip, Command, Frame, Header, KeyBit, KeyLayout, Keys, Mode, Payload, Role,
};
use ledchip_model::reference::notation::{self, frames, frequency, time};

use super::sheets::{Facts, hex, listed, sorted_frames};
use crate::subject::{Call, dynamic_driver, frame_of};

pub fn facts(chip: &Chip) -> Facts {
    let mut facts = Facts::default();
    framing(chip, &mut facts);
    wrapping(chip, &mut facts);
    clock(chip, &mut facts);
    commands(chip, &mut facts);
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
            if chip.bus.acknowledges() && chip.keys.is_some() && !ack_after_keys {
                words.push("none after keys".into());
            }
            if chip.framing.ack_is_optional {
                words.push("or so its datasheet says".into());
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

fn wrapping(chip: &Chip, facts: &mut Facts) {
    let framing = &chip.framing;
    facts.set("I²C addresses", hex(framing.i2c_addresses.iter().copied()));
    let filler = framing
        .chain_filler
        .iter()
        .filter_map(|name| chip.command(name));
    facts.set("chain filler", hex(filler.flat_map(|it| it.encode(|_| 0))));
    if let Some(headers) = framing.headers {
        let start = |header: Header| {
            let width = header.id_bits.into();
            format!("{:0width$b}, {} bits", header.id, header.code_bits)
        };
        let (command, ram) = (start(headers.command), start(headers.ram));
        let (spare, order) = (
            headers.command.spare_bits,
            notation::bit_order(headers.data_bit_order),
        );
        facts.set(
            "headers",
            format!("{command} and {spare} spare; {ram} and data {order}"),
        );
    }
}

fn commands(chip: &Chip, facts: &mut Facts) {
    let (mut frames, mut inputs, mut outputs) = (Vec::new(), Vec::new(), Vec::new());
    for command in &chip.commands {
        match command.payload {
            Payload::Nothing => frames.extend(Call::all(chip, command).map(|call| call.head())),
            Payload::Input { mask } => inputs.push(format!("{:02X}={mask:02X}", command.opcode)),
            _ => {}
        }
        for field in &command.fields {
            if let Role::Output(output) = &field.role {
                let off = command.encode(|_| if output.is_active_low { 0xFF } else { 0 });
                outputs.push(format!("{:02X}, off is {}", field.mask(), hex(off)));
            }
        }
    }
    facts.set("commands", sorted_frames(frames));
    facts.set("inputs", inputs.join(" "));
    facts.set("outputs", outputs.join("; "));
}

fn clock(chip: &Chip, facts: &mut Facts) {
    let Some(clock) = chip.bus.clock() else {
        return;
    };
    facts.set("clock", frequency(clock.max_hz));
    facts.set("clock pulse", least(clock.pulse_ns));
    if clock.high_ns != clock.pulse_ns {
        facts.set("clock high", least(clock.high_ns));
    }
    facts.set("bus free", least(clock.bus_free_ns));
    facts.set("setup", least(clock.setup_ns));
    facts.set("hold", least(clock.hold_ns));
    if chip.keys.is_some() {
        facts.set("read wait", least(clock.read_wait_ns));
    }
    if chip.keys.is_some() && clock.max_read_hz != clock.max_hz {
        facts.set("read clock", frequency(clock.max_read_hz));
    }
    if chip.keys.is_some() || chip.bus.acknowledges() {
        facts.set("output delay", time(clock.output_delay_ns));
    }
}

fn picture(chip: &Chip, facts: &mut Facts) {
    let (ram, write) = (&chip.ram, chip.write_command());
    let masks = (chip.modes.iter()).map(|mode| format!("{}={:04X}", mode.name(), mode.mask));
    let moved = (ram.moved_segments.iter()).map(|(pin, bit)| format!("SEG{pin}={bit}"));
    let addresses = (ram.address_codes.iter()).map(|code| write.field_byte(|_| *code));
    let start_ups = chip.modes.iter().map(|mode| start_up(chip, mode));
    facts.set("leds", chip.leds.map_or("", notation::leds));
    facts.set("masks", listed(masks, " "));
    facts.set("moved", listed(moved, " "));
    let width = |mode: &Mode| (f32::from(mode.bits_per_grid) / 8.0).to_string();
    facts.set("bytes per grid", for_each_mode(chip, width));
    facts.set("grids", for_each_mode(chip, skipping_grids));
    if !chip.mode_change_switches_off && chip.modes.len() > 1 {
        facts.set("mode change", "leaves the display on");
    }
    if let Some(font) = &chip.font {
        let patterns = hex(font.patterns.iter().copied());
        facts.set(
            "font",
            format!("{patterns}, keeping {:02X}", font.kept_bits),
        );
    }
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

/// What is the same in every mode stands once.
fn for_each_mode(chip: &Chip, fact: impl Fn(&Mode) -> String) -> String {
    let each: Vec<_> = chip.modes.iter().map(fact).collect();
    let is_uniform = each.iter().all(|it| *it == each[0]);
    each[..if is_uniform { 1 } else { each.len() }].join(" ; ")
}

fn skipping_grids(mode: &Mode) -> String {
    if mode.grids.last() == Some(&(mode.grids.len() as u8)) {
        return String::new();
    }
    let runs = mode.grids.chunk_by(|a, b| a + 1 == *b);
    listed(
        runs.map(|run| format!("{}-{}", run[0], run[run.len() - 1])),
        " ",
    )
}

/// The run-time driver serves a description that was altered for a test, too.
fn start_up(chip: &Chip, mode: &Mode) -> String {
    let sim = ledchip::sim::Sim::from_model(chip).build();
    dynamic_driver(chip, &sim, mode).flush().unwrap();
    format!("{:#}", sim.frames())
}

/// In the first mode. With no `level`, the display is off at full brightness.
fn encode(chip: &Chip, command: &Command, level: Option<usize>) -> Frame {
    let levels = &chip.brightness.levels;
    let code = match level {
        Some(level) => Some(levels[level].code),
        None => chip.brightness.off_code.or(levels.last().map(|it| it.code)),
    };
    let sent = command.encode(|field| match field.role {
        Role::DisplayOn => level.is_some().into(),
        _ => field.role.first_code(chip.modes[0].code, code.unwrap_or(0)),
    });
    frame_of(chip, command, sent)
}

fn control(chip: &Chip, facts: &mut Facts) {
    let levels = &chip.brightness.levels;
    let at = |level| {
        Some(encode(
            chip,
            chip.command_with(&Role::Brightness)?,
            Some(level),
        ))
    };
    let each: Vec<_> = (0..levels.len()).filter_map(at).collect();
    let duties = levels.iter().filter_map(|level| level.duty);
    facts.set("brightness", frames(&each));
    facts.set("off", frames(&[encode(chip, chip.control_command(), None)]));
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
    let read = |command: &Command| frame_of(chip, command, vec![command.opcode]);
    facts.set("key read", frames(&reads.map(read).collect::<Vec<_>>()));
    let between = keys.between_reads.as_ref().and_then(|it| chip.command(it));
    let scan = [
        keys.scan_time_ns.map(time),
        keys.only_while_on.then(|| "only while on".into()),
        (keys.mode_change_stops_scan).then(|| "stopped by a change of mode".into()),
        keys.latch_until_read.then(|| "latched until read".into()),
        between.map(|command| format!("{:02X} between two reads", command.opcode)),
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
