language: de
decimal_sign: ","
phrases: {}
