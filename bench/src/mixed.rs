//! The job that two firmwares share, so that they differ only in their boards.

use ledchip::bus::Bus;
use ledchip::panel::{HasDigits, Panel};

use crate::{reading, report};

/// Shows a text, a time or a fixed-point number.
pub fn show<P: HasDigits>(panel: &mut Panel<P, impl Bus>) {
    let value = reading();
    match value % 4 {
        0 => panel.set_text("Err"),
        1 => panel.set_text("donE"),
        2 => panel.set_time((value >> 8) as u8, (value >> 16) as u8),
        _ => panel.set_fixed((value >> 8) as i16, 1),
    };
    report(panel.flush());
}
