//! How SVG spells numbers, paths and text.

use std::fmt::{self, Display, Formatter, Write};

use crate::{Point, Rect, Segment};

/// To a hundredth of a pixel, without trailing zeros.
pub struct Length(pub f64);

impl Display for Length {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        // Going through an integer also drops a negative zero and what is not a number.
        let hundredths = (100.0 * self.0).round() as i32;
        write!(out, "{}", f64::from(hundredths) / 100.0)
    }
}

pub struct Pair(pub Point);

impl Display for Pair {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        write!(out, "{} {}", Length(self.0.0), Length(self.0.1))
    }
}

/// The attributes that place a rectangle.
pub struct Bounds(pub Rect);

impl Display for Bounds {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let rect = self.0;
        let [x, y] = [rect.left, rect.top].map(Length);
        let [width, height] = [rect.width(), rect.height()].map(|side| Length(side.max(0.0)));
        write!(out, r#"x="{x}" y="{y}" width="{width}" height="{height}""#)
    }
}

pub struct Polyline<'a>(pub &'a [Point]);

impl Display for Polyline<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let Some(&first) = self.0.first() else { return Ok(()) };
        write!(out, "M{}", Pair(first))?;
        self.0.iter().zip(&self.0[1..]).try_for_each(|(from, &to)| {
            if to.1 == from.1 {
                write!(out, "H{}", Length(to.0))
            } else if to.0 == from.0 {
                write!(out, "V{}", Length(to.1))
            } else {
                write!(out, "L{}", Pair(to))
            }
        })
    }
}

pub struct Curve<'a>(pub &'a [Segment]);

impl Display for Curve<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|segment| match *segment {
            Segment::Move(to) => write!(out, "M{}", Pair(to)),
            Segment::Line(to) => write!(out, "L{}", Pair(to)),
            Segment::Quadratic(control, to) => write!(out, "Q{} {}", Pair(control), Pair(to)),
            Segment::Cubic(first, second, to) => {
                write!(out, "C{} {} {}", Pair(first), Pair(second), Pair(to))
            }
            Segment::Close => out.write_char('Z'),
        })
    }
}

/// Text between tags.
pub struct Escaped<'a>(pub &'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        self.0.chars().try_for_each(|letter| match letter {
            '&' => out.write_str("&amp;"),
            '<' => out.write_str("&lt;"),
            '>' => out.write_str("&gt;"),
            // XML forbids most of these, even when they are escaped.
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => out.write_char(' '),
            _ => out.write_char(letter),
        })
    }
}
