//! Tilt and twist against depth.

use orthoscan_drawing::chart::{Chart, Scales, panes};
use orthoscan_physics::director::Material;

use super::light::state_colour;
use super::model::{self, Moment};
use crate::prelude::*;

#[derive(Hash)]
pub struct Angles;

impl Canvas for Angles {
    fn description(&self, _: &Context) -> String {
        t!("Tilt and twist from one plate to the other")
    }

    fn still(&self, cx: &Context, pen: &Pen) {
        if let Some(curve) = model::curve(cx) {
            with_charts(pen, &curve.material, |charts| charts.iter().for_each(Chart::axes));
        }
    }

    fn moving(&self, cx: &Context, pen: &Pen) {
        let Some(moment) = model::moment(cx) else { return };
        let thickness_um = moment.material.thickness_um;
        with_charts(pen, &moment.material, |charts| {
            for (angle, chart) in charts.iter().enumerate() {
                for state in &moment.pixels {
                    let profile = &state.snapshot.profile;
                    let points = (profile.depths().zip(&profile.angles))
                        .map(|(depth, angles)| (depth * thickness_um, angles[angle].to_degrees()));
                    chart.trace(points, state_colour(pen, state.is_on));
                }
            }
            name_tilts(pen, &charts[0], &moment);
        });
    }
}

/// Tilt first, as in a profile's angles.
fn with_charts(pen: &Pen, material: &Material, draw: impl FnOnce([Chart; 2])) {
    let [first, second] = panes(pen);
    let depth_name = t!("depth, µm");
    let depth = (depth_name.as_str(), 0.0, material.thickness_um);
    let chart = |pane, name, top_deg| {
        Chart::over(pen, Scales::new(pen.frame, pane, depth, (name, 0.0, top_deg)))
    };
    let tilt = t!("Tilt, °");
    let twist = t!("Twist, °");
    draw([chart(first, &tilt, 90.0), chart(second, &twist, material.twist_deg.max(10.0))]);
}

/// Each name goes above its curve, unless the other curve is just there.
fn name_tilts(pen: &Pen, chart: &Chart, moment: &Moment) {
    let mut states = moment.pixels.each_ref().map(|it| (it, it.snapshot.profile.mid_tilt_deg()));
    states.sort_by(|one, other| one.1.total_cmp(&other.1));
    let [(lower, lower_deg), (upper, upper_deg)] = states;
    let middle_um = moment.material.thickness_um / 2.0;
    let is_crowded = upper_deg - lower_deg <= 18.0 && lower_deg >= 12.0;
    let beside = (0.0, if is_crowded { 0.9 } else { -0.6 });
    chart.note(&lower.name, (middle_um, lower_deg), beside, state_colour(pen, lower.is_on));
    let clear_deg = upper_deg.max(lower_deg.min(12.0) + 11.0);
    chart.note(&upper.name, (middle_um, clear_deg), (0.0, -0.6), state_colour(pen, upper.is_on));
}
