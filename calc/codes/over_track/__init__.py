"""線路上空建築物（低層）構造設計標準 2009, as its six-storey example applies it."""
