//! A delay that counts cycles of a 16 MHz clock.

use core::arch::asm;

use embedded_hal::delay::DelayNs;

/// Waits for at least the time asked, and never divides. A short wait that is a constant becomes
/// three instructions.
pub struct Delay;

impl DelayNs for Delay {
    #[inline(always)]
    fn delay_ns(&mut self, ns: u32) {
        match ns {
            0 => {}
            1..=32_000 => wait_short(ns as u16),
            _ => wait_long(ns),
        }
    }
}

#[inline(always)]
fn wait_short(ns: u16) {
    // The last turn takes 125 ns, and each other 187.5. 350 / 65536 is just over 1 / 187.5.
    let turns = (((u32::from(ns) + 62) * 350) >> 16) as u8 + 1;
    // SAFETY: these instructions only take time.
    unsafe { asm!("1: dec {0}", "brne 1b", inout(reg_upper) turns => _, options(nostack)) }
}

#[inline(never)]
fn wait_long(ns: u32) {
    let [a, b, c, d] = ns.to_le_bytes();
    // SAFETY: these instructions only take time. A turn takes 375 ns, and the call makes up for
    // the last one, which is a cycle shorter.
    unsafe {
        asm!(
            "1: subi {a}, lo8(375)",
            "sbci {b}, hi8(375)",
            "sbci {c}, 0",
            "sbci {d}, 0",
            "brcc 1b",
            a = inout(reg_upper) a => _,
            b = inout(reg_upper) b => _,
            c = inout(reg_upper) c => _,
            d = inout(reg_upper) d => _,
            options(nostack),
        );
    }
}
