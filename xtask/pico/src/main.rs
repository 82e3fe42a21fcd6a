//! Runs a flash image on an emulated RP2040, in lock-step with whoever holds stdin and stdout.
//!
//! It prints the events of GP0 to GP7 that `xtask/src/firmware/board.rs` describes.

use std::error::Error;
use std::io::{self, Read, Write};

use rp2040_emu::{Config, Emulator, EmulatorBuilder};

/// The second-stage boot loader comes first. It only sets the flash up, so it is skipped.
const VECTOR_TABLE: u32 = 0x100;
const GPIO_IN: u32 = 0xD000_0004;
const PINS: usize = 8;
const IDLE_CYCLES: u64 = 12_500;

fn main() -> Result<(), Box<dyn Error>> {
    let image = std::env::args_os().nth(1);
    let image = std::fs::read(image.ok_or("usage: pico-emulator FLASH_IMAGE")?)?;
    let builder = EmulatorBuilder::new(Config::default()).step_quantum(1);
    let mut pico = builder.build().map_err(|error| format!("{error:?}"))?;
    pico.load_flash(&image);
    pico.reset();
    pico.direct_boot_from_flash(VECTOR_TABLE);

    let mut events = io::BufWriter::new(io::stdout());
    let (mut reported, mut next_idle) = ((0, 0), IDLE_CYCLES);
    loop {
        if next_load_address(&mut pico) == Some(GPIO_IN) {
            pico.bus.gpio_in = ask(&mut events, "read", pico.cycles())?.into();
        }
        if pico.step().map_err(|error| format!("{error:?}"))? == 0 {
            return Err("the firmware has stopped".into());
        }
        let (outputs, levels) = drivers(&pico);
        if (outputs, levels) != reported {
            writeln!(events, "write {} {outputs} {levels}", pico.cycles())?;
            reported = (outputs, levels);
        }
        if pico.cycles() >= next_idle {
            ask(&mut events, "idle", pico.cycles())?;
            next_idle = pico.cycles() + IDLE_CYCLES;
        }
    }
}

/// Prints an event, and waits for the byte that answers it. The end of stdin ends the run.
fn ask(events: &mut impl Write, event: &str, cycle: u64) -> io::Result<u8> {
    writeln!(events, "{event} {cycle}")?;
    events.flush()?;
    let mut answer = [0];
    if io::stdin().read(&mut answer)? == 0 {
        std::process::exit(0);
    }
    Ok(answer[0])
}

/// The address that the next instruction reads, if it is an `ldr`. The emulator has no hook for it.
fn next_load_address(pico: &mut Emulator) -> Option<u32> {
    let registers = pico.cores[0].regs.r;
    let instruction = u32::from(pico.bus.read16(registers[15]));
    let register = |shift: u32| registers[(instruction >> shift & 7) as usize];
    let offset = if instruction >> 11 == 0b01101 {
        (instruction >> 6 & 31) * 4
    } else if instruction >> 9 == 0b0101100 {
        register(6)
    } else {
        return None;
    };
    Some(register(3).wrapping_add(offset))
}

/// Which pins are outputs, and which of those are high.
///
/// The emulator keeps a pin's output-enable override, which `InOutPin` uses, but does not apply it.
fn drivers(pico: &Emulator) -> (u32, u32) {
    let (sio, controls) = (&pico.bus.sio, &pico.bus.io_bank0.ctrl[..PINS]);
    let mut outputs = 0;
    for (pin, control) in controls.iter().enumerate() {
        let bit = 1 << pin;
        outputs |= match control >> 12 & 3 {
            0 => sio.gpio_oe & bit,
            1 => !sio.gpio_oe & bit,
            2 => 0,
            _ => bit,
        };
    }
    (outputs, sio.gpio_out & outputs)
}
