//! The ways in which a board may split a chip's RAM into digits.

use ledchip_model::chip::{Chip, Mode};
use ledchip_model::panel::Led;

/// RAM as groups of LEDs, each of which may be a digit. All groups have the same lines.
pub struct Layout {
    /// `groups[group][line]`, with `None` where there is no pin.
    pub groups: Vec<Vec<Option<Led>>>,
}

impl Layout {
    /// The usual layout first: a digit on each grid. Then a digit in each byte, where a grid has
    /// several, and then a digit on each segment pin, as on boards with LEDs of the other polarity.
    pub fn all(chip: &Chip, mode: &Mode) -> Vec<Self> {
        let wired = mode.wired_bits(&chip.ram);
        let led = |chip_index: usize, bit: usize| {
            let is_wired = wired.get(bit / 8)? >> (bit % 8) & 1 == 1;
            is_wired.then_some(Led {
                address: (chip_index * wired.len() + bit / 8) as u16,
                bit: (bit % 8) as u8,
            })
        };
        let layout = |groups: usize, lines: usize, bit: &dyn Fn(usize, usize) -> usize| {
            let places = (0..chip.chain.into()).flat_map(|it| (0..groups).map(move |n| (it, n)));
            let group = |(it, n)| Vec::from_iter((0..lines).map(|line| led(it, bit(n, line))));
            let groups = places
                .map(group)
                .filter(|it| it.iter().flatten().count() >= 7);
            Self {
                groups: groups.collect(),
            }
        };

        let width = usize::from(mode.bits_per_grid).max(8);
        let grids = (wired.len() * 8).div_ceil(width);
        let mut layouts = vec![layout(grids, width, &|grid, line| grid * width + line)];
        if width > 8 {
            layouts.push(layout(wired.len(), 8, &|byte, line| byte * 8 + line));
        }
        if mode.bits_per_grid >= 8 {
            layouts.push(layout(width, grids.min(32), &|pin, grid| {
                grid * width + pin
            }));
        }
        layouts.retain(|layout| !layout.groups.is_empty());
        layouts
    }

    /// A bit for each line that has a pin in some group.
    pub fn usable_lines(&self) -> u32 {
        let masks = self.groups.iter().map(|group| mask(group, |_| true));
        masks.fold(0, |all, mask| all | mask)
    }

    /// A bit for each line of a group that is lit.
    pub fn value(&self, group: usize, ram: &[u8]) -> u32 {
        mask(&self.groups[group], |led| led.is_set(ram))
    }

    /// The LED on a line of a group.
    pub fn led(&self, group: usize, line: usize) -> Option<Led> {
        self.groups[group].get(line).copied().flatten()
    }
}

fn mask(group: &[Option<Led>], test: impl Fn(Led) -> bool) -> u32 {
    let from_last = group.iter().rev();
    from_last.fold(0, |all, led| all << 1 | u32::from(led.is_some_and(&test)))
}
