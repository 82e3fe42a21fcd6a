//! Time from a caller's millisecond counter, which may wrap.

/// Tells the time between calls. It starts at the first one.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stopwatch {
    last_ms: Option<u32>,
}

impl Stopwatch {
    pub(super) const STOPPED: Self = Self { last_ms: None };

    /// The milliseconds since the last call.
    pub(super) fn lap(&mut self, now_ms: u32) -> u32 {
        now_ms.wrapping_sub(self.last_ms.replace(now_ms).unwrap_or(now_ms))
    }
}

/// The quotient and remainder, in far less flash than the library routine takes on a
/// core with no divide instruction. Dividing by zero gives the largest quotient.
pub(super) fn divide(dividend: u32, divisor: u32) -> (u32, u32) {
    let (mut quotient, mut rest) = (0, dividend);
    for shift in (0..u32::BITS).rev() {
        if rest >> shift >= divisor {
            rest -= divisor << shift;
            quotient |= 1 << shift;
        }
    }
    (quotient, rest)
}

#[cfg(test)]
mod tests {
    #[test]
    fn divides_as_the_operators_do() {
        let mut random = fastrand::Rng::with_seed(32);
        let mut number = || random.u32(..) >> random.u32(..32);
        for _ in 0..20_000 {
            let (a, b) = (number(), number().max(1));
            assert_eq!(super::divide(a, b), (a / b, a % b));
        }
    }
}
