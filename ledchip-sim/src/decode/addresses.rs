//! Where in RAM each count of a chip's address counter points.

use ledchip_model::chip::Ram;

/// The part of RAM behind one count: a byte, or half of one.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cell {
    pub address: u8,
    /// The lowest of its bits.
    pub shift: u8,
}

#[derive(Clone, Debug)]
pub(super) struct AddressMap {
    /// By count. The counter knows nothing of gaps, and passes through them.
    cells: Vec<Option<Cell>>,
    reversed_width: Option<u8>,
    wraps: bool,
    /// How many bits a cell has.
    pub cell_bits: u8,
}

impl AddressMap {
    pub fn new(ram: &Ram) -> Self {
        let mut map = Self {
            cells: Vec::new(),
            reversed_width: ram.counter.reversed_width,
            wraps: ram.counter.wraps,
            cell_bits: ram.counter.bits_per_address,
        };
        for (code, address) in ram.address_codes.iter().zip(0..) {
            let shifts = (0..8).step_by(map.cell_bits.into());
            for (count, shift) in (map.count_of(*code)..).zip(shifts) {
                map.cells.resize(map.cells.len().max(count + 1), None);
                map.cells[count] = Some(Cell { address, shift });
            }
        }
        map
    }

    /// What the counter holds after an `address` field with this code.
    pub fn count_of(&self, code: u8) -> usize {
        match self.reversed_width {
            Some(width) => usize::from(code.reverse_bits() >> (8 - width)),
            None => code.into(),
        }
    }

    /// The cell at `count`, if it lies within the first `ram_bytes` bytes.
    pub fn cell(&self, count: usize, ram_bytes: usize) -> Option<Cell> {
        let cell = (*self.cells.get(count)?)?;
        (usize::from(cell.address) < ram_bytes).then_some(cell)
    }

    pub fn after(&self, count: usize, ram_bytes: usize) -> usize {
        let is_ram = |count: &usize| self.cell(*count, ram_bytes).is_some();
        let end = self.cells.len();
        if self.wraps && !(count + 1..end).any(|count| is_ram(&count)) {
            return (0..end).find(is_ram).unwrap_or(0);
        }
        count.saturating_add(1)
    }
}
