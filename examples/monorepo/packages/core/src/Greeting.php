<?php

namespace Acme\Core;

final class Greeting
{
    public const TEXT = 'Hello';
}
