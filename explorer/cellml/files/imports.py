"""Reads every file that a model imports, through any depth, each once."""

from dataclasses import dataclass

from explorer import limits
from explorer.cellml.files.folders import Folder
from explorer.cellml.model import Import, Model
from explorer.cellml.reading import read


@dataclass(frozen=True)
class Files:
    # The main file comes first.
    models: list[Model]
    links: dict[tuple[Model, str | None], Model]
    # Imports that were not followed because the files together are past a limit.
    refused: list[tuple[Model, Import]]
    folder: Folder

    def source_of(self, importer: Model, imported: Import) -> Model | None:
        return self.links.get((importer, imported.href))


def load_imports(main: Model, folder: Folder) -> Files:
    folder = folder.seen_from(main.path, [each.href for each in main.imports if each.href])
    files = Files([main], {}, [], folder)
    by_path = {main.path: main}
    size, count = len(main.locator.source.text), len(main.definitions)
    for model in files.models:  # It grows as files are found.
        for imported in model.imports:
            path = folder.locate(model.path, imported.href) if imported.href else None
            if path is None:
                continue
            if path not in by_path:
                full = size > limits.INPUT_BYTES or count > limits.DEFINITIONS
                if full or len(by_path) >= limits.FILES:
                    files.refused.append((model, imported))
                    continue
                by_path[path] = found = read(folder.content(path), model.version, path)
                files.models.append(found)
                size += len(found.locator.source.text)
                count += len(found.definitions)
            files.links[model, imported.href] = by_path[path]
    return files
