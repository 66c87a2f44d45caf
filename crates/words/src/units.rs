//! Numbers as people read them.

/// With a true minus sign, and none on a value that rounds to zero.
pub fn fixed(value: f64, decimals: usize) -> String {
    if value.is_infinite() {
        return "∞".to_owned();
    }
    let digits = format!("{:.decimals$}", value.abs());
    let is_zero = digits.bytes().all(|digit| matches!(digit, b'0' | b'.'));
    if value < 0.0 && !is_zero { format!("−{digits}") } else { digits }
}

/// At most `decimals` places, without trailing zeros.
pub fn trimmed(value: f64, decimals: usize) -> String {
    let text = fixed(value, decimals);
    if text.contains('.') {
        text.trim_end_matches('0').trim_end_matches('.').to_owned()
    } else {
        text
    }
}

/// With a sign, unless it is zero.
pub fn signed(text: String) -> String {
    let is_positive =
        !text.starts_with('−') && text.bytes().any(|digit| matches!(digit, b'1'..=b'9'));
    if is_positive { format!("+{text}") } else { text }
}

pub fn volts(value: f64) -> String {
    format!("{}\u{a0}V", fixed(value, 2))
}

pub fn signed_volts(value: f64) -> String {
    match signed(fixed(value, 2)).as_str() {
        "0.00" => "0\u{a0}V".to_owned(),
        number => format!("{number}\u{a0}V"),
    }
}

pub fn millivolts(value: f64) -> String {
    format!("{}\u{a0}mV", fixed(value * 1e3, 0))
}

/// One value, or the two ends if they differ in the digits shown.
pub fn volts_span((low, high): (f64, f64), decimals: usize) -> String {
    match (fixed(low, decimals), fixed(high, decimals)) {
        (low, high) if low == high => format!("{low}\u{a0}V"),
        _ => format!("{}–{}", fixed(low, 2), volts(high)),
    }
}

pub fn seconds(value: f64) -> String {
    in_unit_of(value, value, 3)
}

/// A time in the unit that suits `typical`, so that an axis keeps to one unit.
pub fn in_unit_of(value: f64, typical: f64, decimals: usize) -> String {
    let (factor, unit) = prefix(typical, [(1e-6, "µs"), (1e-3, "ms"), (1.0, "s")]);
    format!("{}\u{a0}{unit}", trimmed(value / factor, decimals))
}

pub fn hertz(value: f64) -> String {
    let (factor, unit) = prefix(value, [(1.0, "Hz"), (1e3, "kHz"), (1e6, "MHz")]);
    format!("{}\u{a0}{unit}", trimmed(value / factor, 2))
}

fn prefix(value: f64, units: [(f64, &str); 3]) -> (f64, &str) {
    units.into_iter().rfind(|(factor, _)| value >= *factor).unwrap_or(units[0])
}

/// With an SI prefix, in the digits that `write` chooses.
pub fn prefixed(value: f64, unit: &str, write: impl Fn(f64) -> String) -> String {
    const PREFIXES: [(f64, &str); 7] =
        [(1e-9, "n"), (1e-6, "µ"), (1e-3, "m"), (1.0, ""), (1e3, "k"), (1e6, "M"), (1e9, "G")];
    if value == 0.0 {
        return "0".to_owned();
    }
    let reached = PREFIXES.into_iter().rfind(|(factor, _)| value >= 0.9995 * factor);
    let (factor, prefix) = reached.unwrap_or(PREFIXES[0]);
    format!("{}\u{a0}{prefix}{unit}", write(value / factor))
}

/// For a value from 1 to 999.
pub fn three_figures(value: f64) -> String {
    fixed(value, usize::from(value < 99.95) + usize::from(value < 9.995))
}

/// A share of 1, such as "12.5 %".
pub fn percent(share: f64, decimals: usize) -> String {
    format!("{}\u{a0}%", fixed(100.0 * share, decimals))
}

/// A contrast ratio, such as "6.5:1" or "65:1".
pub fn contrast(ratio: f64) -> String {
    format!("{}:1", fixed(ratio, usize::from(ratio < 9.95)))
}

/// A multiple of an amplitude, such as +Vc, −Vc/3 or +3Vc/5. None for 0 or no simple fraction.
pub fn multiple(share: f64, symbol: &str) -> Option<String> {
    let is_whole = |value: f64| (value - value.round()).abs() < 1e-6;
    let denominator = (1..=16).find(|&denominator| is_whole(share * f64::from(denominator)))?;
    let numerator = (share.abs() * f64::from(denominator)).round();
    let sign = if share < 0.0 { '−' } else { '+' };
    let times = if numerator == 1.0 { String::new() } else { fixed(numerator, 0) };
    Some(match denominator {
        _ if numerator == 0.0 => return None,
        1 => format!("{sign}{times}{symbol}"),
        _ => format!("{sign}{times}{symbol}/{denominator}"),
    })
}

/// An entry of a matrix: a bare sign for ±1.
pub fn entry(value: f64) -> String {
    match value {
        1.0 => "+".to_owned(),
        -1.0 => "−".to_owned(),
        0.0 => "·".to_owned(),
        _ if is_surd(value) => {
            let square = (value * value).round() as u32;
            let outside =
                (1..=square.isqrt()).rfind(|root| square.is_multiple_of(root * root)).unwrap_or(1);
            let times = if outside > 1 { outside.to_string() } else { String::new() };
            format!(
                "{}{times}√{}",
                if value < 0.0 { "−" } else { "" },
                square / (outside * outside)
            )
        }
        _ => trimmed(value, if value.abs() < 1.0 { 2 } else { 1 }),
    }
}

/// Whether a value is the root of a small whole number, but not whole itself.
fn is_surd(value: f64) -> bool {
    let is_whole = |value: f64| (value - value.round()).abs() < 1e-9;
    (1.0..10.0).contains(&value.abs()) && is_whole(value * value) && !is_whole(value)
}

/// A signed factor, such as +1, −√2 or +0.43.
pub fn factor(value: f64) -> String {
    signed(if is_surd(value) { entry(value) } else { trimmed(value, 2) })
}
