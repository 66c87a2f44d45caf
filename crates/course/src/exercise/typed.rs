//! Answers as people type them.

use orthoscan_formats::number;
use orthoscan_words::t;
use orthoscan_words::units::trimmed;

#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    Whole,
    Plain,
    /// A symbol, and the prefix in which the answer is asked for.
    Si(&'static str, &'static str),
    Percent,
    /// The b of 1/b.
    Bias,
}

pub const VOLTS: Unit = Unit::Si("", "V");
const PREFIXES: [(&str, f64); 6] =
    [("m", 1e-3), ("µ", 1e-6), ("μ", 1e-6), ("u", 1e-6), ("k", 1e3), ("", 1.0)];
const LONGEST: usize = 100;

impl Unit {
    pub fn symbol(self) -> String {
        match self {
            Self::Si(prefix, base) => format!("{prefix}{base}"),
            Self::Percent => "%".into(),
            _ => String::new(),
        }
    }

    pub fn write(self, value: f64) -> String {
        let decimals = (3.0 - value.abs().max(0.1).log10().floor()).max(0.0) as usize;
        let digits = trimmed(value, decimals);
        match self {
            Self::Bias => format!("1/{digits}"),
            _ => format!("{digits}\u{a0}{}", self.symbol()).trim_end().to_owned(),
        }
    }

    /// Takes `1,5`, `3/7`, `−2 V`, `800 mV`, `√3` and `L = 4`.
    pub fn read(self, typed: &str) -> Result<f64, String> {
        let text = typed.rsplit(['=', '≈', '~']).next().unwrap_or_default();
        let text = text.split_whitespace().collect::<String>().to_lowercase().replace(':', "/");
        let text = text.trim_end_matches('.').trim_end_matches("rms");
        let scaled = match self {
            _ if typed.len() > LONGEST => None,
            Self::Si(asked, base) => {
                let size = |name: &str| PREFIXES.iter().find(|it| it.0 == name).map(|it| it.1);
                let plain = text.replace("^2", "²").replace("v2", "v²").replace("volts", "v");
                match plain.strip_suffix(&base.to_lowercase()) {
                    Some(rest) => PREFIXES.iter().find_map(|(prefix, factor)| {
                        Some(number(rest.strip_suffix(prefix)?)? * factor / size(asked)?)
                    }),
                    None => number(text),
                }
            }
            Self::Percent => number(text.trim_end_matches('%')),
            Self::Bias => number(text).map(|it| if it.abs() < 1.0 { 1.0 / it } else { it }),
            Self::Whole | Self::Plain => number(text.trim_end_matches(char::is_alphabetic))
                .filter(|_| !text.ends_with('v') && !text.ends_with('k')),
        };
        let is_fit =
            |value: &f64| value.is_finite() && (self != Self::Whole || value.fract() == 0.0);
        scaled.filter(is_fit).ok_or_else(|| match self {
            Self::Whole => t!("Type a whole number."),
            Self::Si(..) => {
                t!("Type a number in {unit}, such as 1.5 or 3/7.", unit = self.symbol())
            }
            _ => t!("Type a number, such as 1.5, 3/7 or √3."),
        })
    }
}

/// Takes `+-+-`, `+ − + −`, `1, -1, 1, -1` and logic bits, in which 1 is minus.
pub fn signs(typed: &str) -> Option<Vec<f64>> {
    let text = typed.replace(['−', '–'], "-").replace([',', ';', '[', ']', '(', ')'], " ");
    let letters = if text.contains('0') {
        text.replace('0', "+").replace('1', "-")
    } else {
        text.replace("-1", "-").replace("+1", "+").replace('1', "+")
    };
    let sign = |letter| [('+', 1.0), ('-', -1.0)].iter().find(|it| it.0 == letter).map(|it| it.1);
    letters.chars().filter(|letter| !letter.is_whitespace()).map(sign).collect()
}
