//! The table of a batch's results, and its CSV file.

use super::failure::Failure;
use super::report::Report;
use super::target::Target;
use crate::device::{AccessError, PendingFile};
use crate::units::printable_path;
use crate::words::tr;
use std::io::{self, Read};
use std::path::Path;

/// One line of the results.
#[derive(Debug, Clone, PartialEq)]
pub struct Row {
    pub path: String,
    pub name: String,
    pub bytes: u64,
    pub fs: String,
    pub label: String,
    pub serial: String,
    pub is_done: bool,
    pub seconds: Option<f64>,
    /// The failure, or the warnings.
    pub remark: String,
}

impl Row {
    /// For a target whose job has not ended.
    pub fn new(target: &Target) -> Self {
        Self {
            path: printable_path(target.path()),
            name: target.name(),
            bytes: target.medium().bytes,
            fs: String::new(),
            label: String::new(),
            serial: String::new(),
            is_done: false,
            seconds: None,
            remark: String::new(),
        }
    }

    pub(super) fn done(self, report: &Report) -> Self {
        Self { is_done: true, seconds: Some(report.duration.as_secs_f64()), remark: report.warnings.join(" "), ..self }
    }

    pub fn failed(self, failure: &Failure) -> Self {
        let mut sentences = vec![failure.to_string()];
        sentences.extend(failure.warnings.iter().cloned());
        Self { is_done: false, remark: sentences.join(" "), ..self }
    }

    pub fn verdict(&self) -> &'static str {
        if self.is_done { tr!("batch-done") } else { tr!("batch-failed") }
    }
}

/// How the names of the months start in the window's languages.
const MONTHS: &str = "jan feb mar apr may jun jul aug sep oct nov dec jän mär mrz mai okt dez ene abr ago dic set \
    fév fev avr jui aoû aou déc out янв фев мар апр май мая июн июл авг сен окт ноя дек";
const TRUTHS: &str = "true false wahr falsch verdadero falso vrai faux verdadeiro истина ложь";
const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

/// A spreadsheet runs a cell that starts like a formula, and converts one that looks like a number, a date or a truth.
fn as_text(cell: &str) -> String {
    let starts_as_word = cell.starts_with(|letter: char| letter.is_alphabetic() || "/\\".contains(letter));
    if cell.is_empty() || (starts_as_word && !cell.contains(';') && !is_date_or_truth(cell)) {
        return cell.to_owned();
    }
    // Where the decimal mark is a comma, a spreadsheet starts a new cell at a semicolon, even within quotes.
    let mut parts = Vec::new();
    for (index, part) in cell.split(';').enumerate() {
        let is_formula = part.trim_start_matches([' ', '"']).starts_with(FORMULA_STARTS);
        parts.push(if index == 0 || is_formula { format!("'{part}") } else { part.to_owned() });
    }
    parts.join(";")
}

fn is_date_or_truth(cell: &str) -> bool {
    let cell = cell.to_lowercase();
    let after_word = cell.trim_start_matches(char::is_alphabetic);
    let has_only_a_number = after_word.contains(char::is_numeric) && !after_word.contains(char::is_alphabetic);
    let is_date = has_only_a_number && MONTHS.split_whitespace().any(|month| cell.starts_with(month));
    is_date || TRUTHS.split_whitespace().any(|truth| truth == cell)
}

/// In UTF-8, with the mark that makes Excel believe it.
fn to_csv(rows: &[Row]) -> io::Result<Vec<u8>> {
    let mut out = csv::Writer::from_writer("\u{feff}".as_bytes().to_vec());
    out.write_record(["target", "name", "bytes", "fs", "label", "serial", "result", "seconds", "remark"])?;
    for row in rows {
        let [path, name, label, serial, remark] =
            [&row.path, &row.name, &row.label, &row.serial, &row.remark].map(|cell| as_text(cell));
        let seconds = row.seconds.map(|seconds| format!("{seconds:.1}")).unwrap_or_default();
        let result = if row.is_done { "done" } else { "failed" };
        out.write_record([&path, &name, &row.bytes.to_string(), &row.fs, &label, &serial, result, &seconds, &remark])?;
    }
    out.into_inner().map_err(|error| error.into_error())
}

/// Replaces an older table, but no other file.
pub fn check_csv_path(path: &Path) -> Result<(), String> {
    let mut start = Vec::new();
    let is_free = match std::fs::metadata(path) {
        Ok(found) if found.is_file() => {
            let read = std::fs::File::open(path).and_then(|file| file.take(15).read_to_end(&mut start));
            read.is_ok() && (start.is_empty() || start == "\u{feff}target,name,".as_bytes())
        }
        Ok(_) => false,
        Err(_) => std::path::absolute(path).is_ok_and(|path| path.parent().is_some_and(Path::is_dir)),
    };
    if is_free { Ok(()) } else { Err(tr!("batch-csv-taken", path = printable_path(path))) }
}

pub fn save_csv(path: &Path, rows: &[Row]) -> Result<(), String> {
    check_csv_path(path)?;
    let write = || {
        let path = std::path::absolute(path)?;
        PendingFile::create_in(path.parent().unwrap_or(&path))?.save_as(&path, &to_csv(rows)?)
    };
    write().map_err(|error| AccessError::Io(path.to_owned(), error).to_string())
}
