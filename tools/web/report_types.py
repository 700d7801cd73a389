"""TypeScript's types for a report, made from its JSON schema so that the two cannot differ."""

from __future__ import annotations

import json
from typing import Any

PLAIN = {"string": "string", "integer": "number", "number": "number", "boolean": "boolean", "null": "null"}


def name_of(key: str) -> str:
    return key.title().replace("_", "")


def object_type(schema: Any, indent: str) -> str:
    inner = indent + "  "
    members = [
        f"{inner}{key}{'' if key in schema.get('required', []) else '?'}: {type_of(member, inner)};\n"
        for key, member in schema["properties"].items()
    ]
    return "{\n" + "".join(members) + indent + "}"


def type_of_kind(kind: str, schema: Any, indent: str) -> str:
    if kind == "object":
        return object_type(schema, indent)
    if kind == "array":
        return f"Array<{type_of(schema['items'], indent)}>"
    return PLAIN[kind]


def type_of(schema: Any, indent: str = "") -> str:
    if "$ref" in schema:
        return name_of(schema["$ref"].rpartition("/")[2])
    if "const" in schema:
        return json.dumps(schema["const"])
    if "enum" in schema:
        return " | ".join(map(json.dumps, schema["enum"]))
    if "anyOf" in schema:
        return " | ".join(type_of(choice, indent) for choice in schema["anyOf"])
    kinds = schema["type"] if isinstance(schema["type"], list) else [schema["type"]]
    return " | ".join(type_of_kind(kind, schema, indent) for kind in kinds)


def declarations(schema: Any) -> str:
    named = {"report": schema, **schema["$defs"]}
    return "".join(f"\nexport type {name_of(key)} = {type_of(part)};\n" for key, part in named.items())
