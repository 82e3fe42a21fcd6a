//! The job that is measured: start up, then keep showing four changing digits on a TM1637.

#![no_std]

use core::hint::black_box;

use ledchip::bus::protocol::TwoWireAckChip;
use ledchip::bus::{Bus, Carries};
use ledchip::chips::tm1637::Tm1637;
use panic_halt as _;
use rp2040_hal::gpio::bank0::{Gpio2, Gpio3};
use rp2040_hal::gpio::{FunctionSioInput, InOutPin, Pin, Pins, PullUp};
use rp2040_hal::{Sio, Timer, Watchdog, clocks, pac};
use tm1637_embedded_hal::TM1637Builder;

type OpenDrain<Id> = InOutPin<Pin<Id, FunctionSioInput, PullUp>>;

/// A Pico at 125 MHz.
pub struct Board {
    clk: OpenDrain<Gpio2>,
    dio: OpenDrain<Gpio3>,
    pub timer: Timer,
}

/// Sets the clocks and the pins up. It stays a call, so that it is the same in every firmware.
#[inline(never)]
pub fn board() -> Board {
    let mut board = pac::Peripherals::take().unwrap();
    let resets = &mut board.RESETS;
    let clocks = clocks::init_clocks_and_plls(
        12_000_000,
        board.XOSC,
        board.CLOCKS,
        board.PLL_SYS,
        board.PLL_USB,
        resets,
        &mut Watchdog::new(board.WATCHDOG),
    )
    .unwrap();
    let timer = Timer::new(board.TIMER, resets, &clocks);
    let bank = Sio::new(board.SIO).gpio_bank0;
    let pins = Pins::new(board.IO_BANK0, board.PADS_BANK0, bank, resets);
    Board {
        clk: InOutPin::new(pins.gpio2.into_pull_up_input()),
        dio: InOutPin::new(pins.gpio3.into_pull_up_input()),
        timer,
    }
}

impl Board {
    /// The job with the driver, on the bus that `connect` makes of CLK and DIO.
    #[inline(always)]
    pub fn run_driver<B: Bus + Carries<TwoWireAckChip>>(
        self,
        connect: impl FnOnce(OpenDrain<Gpio2>, OpenDrain<Gpio3>) -> B,
    ) -> ! {
        let mut chip = Tm1637::new(connect(self.clk, self.dio));
        let mut digits = Digits::default();
        loop {
            let [a, b, c, d] = digits.next_four();
            chip.set_ram([a, b, c, d, 0, 0]);
            black_box(chip.flush().is_ok());
        }
    }

    /// The job with tm1637-embedded-hal, on the HAL's timer.
    #[inline(always)]
    pub fn run_peer(self, delay_us: u32) -> ! {
        let builder = TM1637Builder::new(self.clk, self.dio, self.timer);
        let mut chip = builder.delay_us(delay_us).build_blocking::<4>();
        black_box(chip.init().is_ok());
        let mut digits = Digits::default();
        loop {
            black_box(chip.display_slice(0, &digits.next_four()).is_ok());
        }
    }
}

/// Counts 1, 2, 3 and so on, in a way that the compiler knows nothing of.
pub struct Digits(u32);

impl Default for Digits {
    fn default() -> Self {
        Self(u32::from_le_bytes([1, 2, 3, 4]))
    }
}

impl Digits {
    /// The next four counts.
    #[inline(always)]
    pub fn next_four(&mut self) -> [u8; 4] {
        let digits = black_box(self.0);
        self.0 = digits.wrapping_add(0x0404_0404);
        digits.to_le_bytes()
    }
}
