//! Drives the station: once armed, it formats each stick that is plugged in.

use super::app::{Armed, State};
use super::dialog::{Dialog, StationForm};
use super::done::{Done, Finished};
use super::outcome::Outcome;
use crate::job::JobId;
use crate::job::order::Order;
use crate::job::results::Row;
use crate::job::station::{self, Station};
use crate::words::tr;
use std::ops::RangeInclusive;
use std::time::Instant;

impl State {
    pub fn ask_to_arm(&mut self) {
        if let Some(typo) = self.page().form.read().1 {
            return self.tell(typo.to_string());
        }
        self.page().form.keeps_files = false;
        let draft = self.draft();
        self.prepare(draft, |order| {
            let number_from = order.number_from.map(|number| number.to_string()).unwrap_or_default();
            let sizes = ["1 GB", "64 GB"].map(str::to_owned);
            let form = StationForm { order, sizes, number_from, is_understood: false, problem: None };
            Done::Ask(Dialog::ConfirmStation(Box::new(form)))
        });
    }

    pub fn arm(&mut self, order: Order, sizes: RangeInclusive<u64>) {
        if let Err(refusal) = station::check_order(&order, &sizes) {
            return self.tell(refusal.to_string());
        }
        let station = Station::arm(order, sizes, &self.targets.drives, Instant::now());
        self.dialog = None;
        self.station_rows.clear();
        self.armed = Some(Armed { station, jobs: Vec::new(), remark: None });
    }

    /// Sticks that are being formatted go on to their end.
    pub fn disarm(&mut self) {
        self.station_rows = self.armed.take().map(|armed| armed.station.rows).unwrap_or_default();
    }

    pub(super) fn tend_station(&mut self, now: Instant) {
        let Some(armed) = &mut self.armed else { return };
        if let Some((drive, pass)) = armed.station.see(&self.targets.drives, now).pop() {
            armed.remark = Some(tr!("station-left-alone", name = drive.title(), reason = pass));
        }
        if armed.station.expires_at().is_some_and(|expiry| expiry <= now) {
            self.notice = Some(tr!("station-expired").to_owned());
            return self.disarm();
        }
        for stick in armed.station.take_due(now) {
            let target = stick.target.clone();
            self.close_contents_of(&target);
            let title = tr!("job-formatting", name = target.name());
            let id = self.start(&target, title, move |monitor| Finished::of(stick.serve(monitor), Outcome::of_format));
            let Some(armed) = &mut self.armed else { return };
            match id {
                Some(id) => armed.jobs.push(id),
                None => {
                    let remark = tr!("notice-busy", name = target.name());
                    armed.station.finish(Row { remark, ..Row::new(&target) }, now);
                }
            }
        }
    }

    /// Says whether it was a good stick of the station's, which needs no row once it is pulled.
    pub(super) fn count_for_station(&mut self, id: JobId, row: Option<&Row>) -> bool {
        let (Some(armed), Some(row)) = (&mut self.armed, row) else { return false };
        if !armed.jobs.contains(&id) {
            return false;
        }
        armed.station.finish(row.clone(), Instant::now());
        row.is_done && row.remark.is_empty()
    }
}
