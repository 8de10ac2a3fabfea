"""A step stays on the object of the one before. Changing one step must not move the others."""

from relightsite.editor.files.yaml_editing import value_at, with_value
from relightsite.editor.files.yaml_writing import Value, data_of


def objects_of(text: str) -> list[Value]:
    steps = value_at(data_of(text), ("steps",))
    objects: list[Value] = [None]
    for step in steps if isinstance(steps, list) else ():
        objects.append(value_at(step, ("object",)) or objects[-1])
    return objects[1:]


def keeping_objects(text: str, wanted: list[Value]) -> str:
    """Names the object wherever a step would otherwise show another. None leaves a step alone."""
    for index, name in enumerate(wanted):
        if name and objects_of(text)[index : index + 1] not in ([], [name]):
            text = with_value(text, ("steps", index, "object"), name)
    return text
