"""Files are written beside their destinations and moved into place together, or not at all."""

from __future__ import annotations

import os
import shutil
import tempfile
from pathlib import Path

from ...core.errors import InputError
from ...core.i18n import tr

# Left beside a replaced file, these would describe the old one.
_STALE_ENDINGS = (".aux.xml", ".ovr", "-wal", "-shm")
_STALE_SHAPEFILE_SUFFIXES = (".qix", ".sbn", ".sbx", ".prj", ".cpg")


class Staging:
    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}

    def folder_for(self, destination: Path) -> Path:
        """A scratch folder whose contents will land in the folder `destination`."""
        if destination not in self._folders:
            try:
                destination.mkdir(parents=True, exist_ok=True)
                self._folders[destination] = Path(tempfile.mkdtemp(prefix=".feralkit-", dir=destination))
            except OSError as error:
                raise cannot_write(destination, error.strerror) from error
            (self._folders[destination] / "new").mkdir()
        return self._folders[destination] / "new"

    def path_for(self, destination: Path) -> Path:
        return self.folder_for(destination.parent) / destination.name

    def commit(self) -> None:
        moves: list[tuple[Path, Path]] = []
        try:
            for destination, scratch in self._folders.items():
                for new in sorted(filter(_is_output, (scratch / "new").rglob("*"))):
                    target = destination / new.relative_to(scratch / "new")
                    target.parent.mkdir(exist_ok=True)
                    placed = {moved_to for _, moved_to in moves}
                    for old in _replaced_by(target):
                        if old.is_file() and old not in placed:
                            _move(old, scratch / f"old-{len(moves)}", moves)
                    _move(new, target, moves)
        except OSError as error:
            for source, moved_to in reversed(moves):
                os.replace(moved_to, source)
            raise cannot_write(target, error.strerror) from error

    def discard(self) -> None:
        for scratch in self._folders.values():
            shutil.rmtree(scratch, ignore_errors=True)


def cannot_write(path: object, reason: object) -> InputError:
    return InputError(
        tr(
            "Cannot write “{path}”: {reason}. Close it if it is open, or choose another place.",
            path=path,
            reason=reason,
        )
    )


def _is_output(path: Path) -> bool:
    # QGIS leaves a file of statistics beside each raster that it styles.
    return path.is_file() and not path.name.endswith(".aux.xml")


def _move(source: Path, target: Path, moves: list[tuple[Path, Path]]) -> None:
    os.replace(source, target)
    moves.append((source, target))


def _replaced_by(target: Path) -> list[Path]:
    old = [target, *(target.with_name(target.name + ending) for ending in _STALE_ENDINGS)]
    if target.suffix.lower() == ".shp":
        old += [target.with_suffix(suffix) for suffix in _STALE_SHAPEFILE_SUFFIXES]
    return old
