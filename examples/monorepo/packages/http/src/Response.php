<?php

namespace Acme\Http;

use Acme\Core\Greeting;

final class Response
{
    public static function body(): string
    {
        return Greeting::TEXT . ' over HTTP';
    }
}
