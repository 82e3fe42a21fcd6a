//! Three-wire traffic, as Saleae Logic 2 exports it.

/// A capture of four channels, of which 2 is the clock.
pub struct Wave {
    pub csv: String,
    now_ns: u64,
    levels: [bool; 4],
    /// The channels of the strobe and the data.
    pub stb: usize,
    pub dio: usize,
    pub half_period_ns: u64,
}

impl Wave {
    pub fn new() -> Self {
        Self {
            csv: "Time [s],Channel 0,Channel 1,Channel 2,Channel 3\n0.000000000,1,1,1,1\n".into(),
            now_ns: 0,
            levels: [true; 4],
            stb: 3,
            dio: 0,
            half_period_ns: 2000,
        }
    }

    pub fn wait_ms(&mut self, ms: u64) {
        self.now_ns += ms * 1_000_000;
    }

    /// Sends a frame, lowest bit first.
    pub fn send(&mut self, bytes: &[u8]) {
        self.set(10_000, &[(self.stb, false)]);
        for byte in bytes {
            for bit in 0..8 {
                let data = (self.dio, byte >> bit & 1 == 1);
                self.set(self.half_period_ns, &[(2, false), data]);
                self.set(self.half_period_ns, &[(2, true)]);
            }
            self.now_ns += 2000;
        }
        self.set(2250, &[(self.stb, true)]);
    }

    fn set(&mut self, after_ns: u64, changes: &[(usize, bool)]) {
        self.now_ns += after_ns;
        for &(channel, level) in changes {
            self.levels[channel] = level;
        }
        let cells = self.levels.map(|level| if level { "1" } else { "0" });
        self.csv += &format!("{:.9},{}\n", self.now_ns as f64 / 1e9, cells.join(","));
    }
}

/// A TM1638 that is sent `12`, and reports its first key.
pub fn twelve() -> Wave {
    let mut wave = Wave::new();
    for frame in [
        &[0x40][..],
        &[0xC0, 0x06, 0, 0x5B],
        &[0x8F],
        &[0x42, 1, 0, 0, 0],
    ] {
        wave.send(frame);
    }
    wave
}
