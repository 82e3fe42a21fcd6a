//! Where things end up when a matrix is turned, or one module is repeated along a chain.

use super::{Digit, Led, Matrix, Panel};

/// How a matrix is mounted, compared with how its wiring is written.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Mounting {
    /// Whether left and right are swapped. This comes before the turn.
    pub is_mirrored: bool,
    /// Clockwise.
    pub quarter_turns: u8,
}

impl Mounting {
    pub fn turned(quarter_turns: u8) -> Self {
        Self {
            is_mirrored: false,
            quarter_turns,
        }
    }

    /// The pixels as they are seen.
    pub fn apply(self, matrix: &Matrix) -> Matrix {
        let mut seen = matrix.clone();
        if self.is_mirrored {
            seen.rows.iter_mut().for_each(|row| row.reverse());
        }
        for _ in 0..self.quarter_turns {
            // The left column, read upwards, becomes the top row.
            let column = |x: usize| seen.rows.iter().rev().map(|row| row[x]).collect();
            seen.rows = (0..seen.width()).map(column).collect();
        }
        seen
    }
}

/// How the second, fourth and further rows of a chain run.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum OtherRows {
    #[default]
    Same,
    Backwards,
    UpsideDown,
}

/// Where the equal modules of a chain stand.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Modules {
    pub starts_right: bool,
    pub starts_at_bottom: bool,
    /// It divides the length of the chain.
    pub rows: u8,
    pub other_rows: OtherRows,
    /// Of each module's matrix.
    pub mounting: Mounting,
}

/// One module in its place.
#[derive(Clone, Copy)]
pub(super) struct Module {
    /// The address of its chip's first byte.
    pub offset: u16,
    is_upside_down: bool,
}

impl Module {
    /// Its own LED, for one of the first module.
    fn led(self, led: Led) -> Led {
        let address = led.address + self.offset;
        Led { address, ..led }
    }

    fn leds(self, leds: &[Led]) -> Vec<Led> {
        leds.iter().map(|led| self.led(*led)).collect()
    }

    fn gapped(self, leds: &[Option<Led>]) -> Vec<Option<Led>> {
        leds.iter().map(|led| Some(self.led((*led)?))).collect()
    }

    fn digit(self, digit: &Digit) -> Digit {
        Digit {
            segments: self.gapped(&digit.segments),
            dot: digit.dot.map(|dot| self.led(dot)),
            colon: self.leds(&digit.colon),
        }
    }
}

impl Modules {
    /// The modules of a panel's chain, row by row from the top, and each row from the left.
    pub fn places(self, panel: &Panel) -> Vec<Vec<Module>> {
        let per_row = panel.chip.chain / self.rows;
        let row = |row: u8| {
            let course = [OtherRows::Same, self.other_rows][usize::from(row % 2)];
            let module = |column: u8| Module {
                offset: u16::from(row * per_row + column) * u16::from(panel.chip.ram.bytes),
                is_upside_down: course == OtherRows::UpsideDown,
            };
            let mut modules = Vec::from_iter((0..per_row).map(module));
            if self.starts_right == (course == OtherRows::Same) {
                modules.reverse();
            }
            modules
        };
        let mut rows = Vec::from_iter((0..self.rows).map(row));
        if self.starts_at_bottom {
            rows.reverse();
        }
        rows
    }

    /// Turns the digits, pixels, LEDs and bar of the first module into those of the whole chain.
    pub fn repeat(self, panel: &mut Panel) {
        let places = self.places(panel);
        let modules = || places.iter().flatten();

        let mut digit_rows: Vec<Vec<Digit>> = Vec::new();
        for modules in &places {
            for row in panel.rows_of_digits() {
                let digits =
                    |module: &Module| Vec::from_iter(row.iter().map(|it| module.digit(it)));
                digit_rows.push(modules.iter().flat_map(digits).collect());
            }
        }
        panel.digit_rows = digit_rows.iter().map(Vec::len).collect();
        panel.digits = digit_rows.concat();

        let ties = std::mem::take(&mut panel.ties);
        let bar = std::mem::take(&mut panel.bar);
        for module in modules() {
            let tie = |&(first, other): &(Led, Led)| (module.led(first), module.led(other));
            panel.ties.extend(ties.iter().map(tie));
            panel.bar.extend(bar.iter().map(|step| module.leds(step)));
        }
        for row in &mut panel.leds {
            row.leds = modules().flat_map(|it| it.leds(&row.leds)).collect();
        }
        for plane in &mut panel.matrix {
            plane.rows = tile(&self.mounting.apply(plane), &places);
        }
    }
}

fn tile(upright: &Matrix, places: &[Vec<Module>]) -> Vec<Vec<Option<Led>>> {
    let upside_down = Mounting::turned(2).apply(upright);
    let mut rows = Vec::new();
    for modules in places {
        for y in 0..upright.height() {
            let pixels = |module: &Module| {
                let matrix = if module.is_upside_down {
                    &upside_down
                } else {
                    upright
                };
                module.gapped(&matrix.rows[y])
            };
            rows.push(modules.iter().flat_map(pixels).collect());
        }
    }
    rows
}
