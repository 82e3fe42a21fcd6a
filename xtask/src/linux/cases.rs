//! What is run in the guest, and what must come of it.

use super::guest::OWN_BOARD;
use super::trace::{BEGIN, END, PAUSE};

pub struct Case {
    pub name: &'static str,
    /// Lines for the shell, before the command.
    before: &'static str,
    pub panel: &'static str,
    /// The other arguments of `show`.
    pub arguments: &'static str,
    pub expected: Expected,
}

pub enum Expected {
    /// The command is run twice. Each run sends this frame, which is worked from the datasheet and
    /// the board's wiring. Once the board reads this text, it does so to the end.
    Shows {
        frame: &'static str,
        text: &'static str,
    },
    /// It fails with these words, and no line moves.
    Refuses(&'static str),
    /// It fails with these words.
    Fails(&'static str),
}

const SET_UP: &str = "#!/busybox sh
/busybox mkdir -p /bin /etc /tmp
/busybox --install -s /bin
mount -t devtmpfs none /dev
mkdir /sys && mount -t sysfs none /sys
echo pi:x:1000:1000::/:/bin/sh >/etc/passwd
echo gpio:x:997: >/etc/group
ledchip() { /ledchip \"$@\"; }
";

/// Another `show` holds the lines, and has said that its first text does not fit.
const HOLD_LINES: &str = "mkfifo /tmp/input
ledchip show --panel Tm1640SixteenDigit --clk 1 --dio 2 </tmp/input 2>/tmp/holder &
exec 3>/tmp/input
echo 12345678901234567 >&3
until [ -s /tmp/holder ]; do sleep 0.1; done";

const LOAD_DRIVERS: &str = "ledchip() { /ledchip \"$@\"; }
for name in spi-bitbang spi-gpio i2c-algo-bit i2c-gpio i2c-dev; do insmod /$name.ko; done";

pub const CASES: &[Case] = &[
    Case {
        name: "a TM1638 on GPIO",
        before: "",
        panel: "LedAndKey",
        arguments: "--stb 0 --clk 1 --dio 2 --led 1 12.34",
        expected: Expected::Shows {
            frame: "C0 00 01 00 00 00 00 00 00 06 00 DB 00 4F 00 66 00",
            text: "    12.34",
        },
    },
    Case {
        name: "a TM1640 on GPIO",
        before: "",
        panel: "Tm1640SixteenDigit",
        arguments: "--clk 1 --dio 2 --as-text 10",
        expected: Expected::Shows {
            frame: "C0 06 3F 00 00 00 00 00 00 00 00 00 00 00 00 00 00",
            text: "10              ",
        },
    },
    Case {
        name: "a MAX7219 on GPIO",
        before: "",
        panel: "Max7219EightDigit",
        arguments: "--cs 0 --clk 1 --din 2 -2",
        expected: Expected::Shows {
            frame: "01 6D",
            text: "      -2",
        },
    },
    Case {
        name: "a user's own board on GPIO",
        before: "",
        panel: OWN_BOARD.0,
        arguments: "--stb 0 --clk 1 --dio 2 42",
        expected: Expected::Shows {
            frame: "C0 66 00 5B 00 00 00 00 00 00 00 00 00 00 00",
            text: "42",
        },
    },
    Case {
        name: "a TM1637 whose DIO has no pull-up",
        before: "",
        panel: "Tm1637Clock",
        arguments: "--clk 1 --dio 2 12:34",
        expected: Expected::Fails("DIO stays low: it is shorted to ground, or has no pull-up"),
    },
    Case {
        name: "a line that is not there",
        before: "",
        panel: "Tm1637Clock",
        arguments: "--clk 23 --dio 2 1",
        expected: Expected::Refuses("/dev/gpiochip0 has no line 23, only 0 to 7"),
    },
    Case {
        name: "a device that is not there",
        before: "",
        panel: "Tm1637Clock",
        arguments: "--gpiochip /dev/gpiochip4 --clk 1 --dio 2 1",
        expected: Expected::Refuses("there is no /dev/gpiochip4: this computer has /dev/gpiochip0"),
    },
    Case {
        name: "a line that another program holds",
        before: HOLD_LINES,
        panel: "LedAndKey",
        arguments: "--stb 6 --clk 1 --dio 7 1",
        expected: Expected::Refuses("line 1 of /dev/gpiochip0 is in use by `ledchip`: end that"),
    },
    Case {
        name: "a missing permission",
        before: "exec 3>&-; wait; chgrp gpio /dev/gpiochip0; chmod 660 /dev/gpiochip0
            ledchip() { su pi -c \"/ledchip $*\"; }",
        panel: "Tm1637Clock",
        arguments: "--clk 1 --dio 2 1",
        expected: Expected::Refuses("run `sudo usermod -aG gpio $USER`, and log in again"),
    },
    Case {
        name: "a TM1638 on SPI, from the first frame after mode 0",
        before: LOAD_DRIVERS,
        panel: "LedAndKey",
        arguments: "--spi /dev/spidev0.0 1",
        expected: Expected::Shows {
            frame: "40",
            text: "       1",
        },
    },
    Case {
        name: "a MAX7219 on SPI",
        before: "",
        panel: "Max7219EightDigit",
        arguments: "--spi /dev/spidev0.0 3.5",
        expected: Expected::Shows {
            frame: "02 F9",
            text: "      3.5",
        },
    },
    Case {
        name: "an HT1621 on SPI",
        before: "",
        panel: "Ht1621SixDigit",
        arguments: "--spi /dev/spidev0.0 123456",
        expected: Expected::Shows {
            frame: "(100) 03",
            text: "123456",
        },
    },
    Case {
        name: "an HT16K33 on I2C",
        before: "",
        panel: "Adafruit7Segment",
        arguments: "--i2c /dev/i2c-0 12:34",
        expected: Expected::Shows {
            frame: "00 06 00 5B 00 02 00 4F 00 66 00 00 00 00 00 00 00",
            text: "12:34",
        },
    },
    Case {
        name: "a TM1650 on I2C",
        before: "",
        panel: "Tm1650FourDigit",
        arguments: "--i2c /dev/i2c-0 1234",
        expected: Expected::Shows {
            frame: "6A 5B",
            text: "1234",
        },
    },
    Case {
        name: "a line that a driver holds",
        before: "",
        panel: "Tm1637Clock",
        arguments: "--clk 4 --dio 6 1",
        expected: Expected::Refuses("line 4 of /dev/gpiochip0 is in use by `scl`"),
    },
];

/// The guest's first process. It prints nothing while a line may move, so no trace is torn.
pub fn script() -> String {
    let mut script = SET_UP.to_owned();
    for case in CASES {
        let mut show = format!("ledchip show --panel {} {}", case.panel, case.arguments);
        if matches!(case.expected, Expected::Shows { .. }) {
            show = format!("{show} && echo {PAUSE} >/dev/console && {show}");
        }
        script += &format!(
            "{}\necho {BEGIN}\n{{ {show}; }} >/tmp/printed 2>&1\ncode=$?\n\
             cat /tmp/printed\necho {END}$code\n",
            case.before
        );
    }
    script + "poweroff -f\n"
}
